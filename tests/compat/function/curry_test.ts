import { assertEquals } from "@std/assert";
import _, {
  type CurriedFunction2,
  curry,
  curryRight,
  type RightCurriedFunction1,
} from "@scope/toolkit/compat";
import { is } from "../_exact_type.ts";
import { assertSameAsLodash } from "../_same.ts";

const label = (count: number, unit: string, plural: boolean) =>
  `${count} ${unit}${plural ? "s" : ""}`;

Deno.test("compat's curry types follow the arguments and the placeholders", () => {
  const left = curry(label);
  const right = curryRight(label);
  is<CurriedFunction2<string, boolean, string>>()(left(2));
  is<CurriedFunction2<number, boolean, string>>()(left(_, "day"));
  is<RightCurriedFunction1<string, string>>()(right(2, _, true));
  const results = [
    is<string>()(left()(2)("day", true)),
    is<string>()(left(_, _, true)(2)("day")),
    is<string>()(curry<number, string, boolean, string>(label)(2, "day")(true)),
    is<string>()(right(true)(2, "day")),
    is<string[]>()([true].map(left(2, "day")))[0],
  ];
  assertEquals(results, Array(5).fill("2 days"));
  // @ts-expect-error: the first argument is a number
  left("day");
});

Deno.test("compat's curry works in a generic function", () => {
  const pair = <T>(a: T, b: T): T[] => curry((x: T, y: T) => [x, y])(a)(b);
  assertEquals(pair(1, 2), [1, 2]);
});

Deno.test("a stage of a curried function can be used again, and with new", () => {
  class Point {
    constructor(readonly x: number, readonly y: number) {}
  }
  assertSameAsLodash((lib) => {
    const days = lib.curry(label)(lib, "day");
    return [
      days(1, false),
      days(2)(true),
      days(lib, true)(3),
      new (lib.curry(Point)(1))(2),
    ];
  });
});

Deno.test("a curried function prints as the function that it wraps", () => {
  assertEquals(String(curry(label)), String(label));
});
