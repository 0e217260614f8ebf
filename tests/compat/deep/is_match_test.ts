import { assertEquals } from "@std/assert";
import lodash from "lodash";
import { isMatch, matchesProperty } from "@scope/toolkit/compat";
import { nest, Point } from "../../_support/data.ts";
import { check, fc } from "../../_support/property.ts";
import { foreign } from "../../_support/realm.ts";

Deno.test("a compiled test gives lodash's verdict, at any depth and width", () => {
  const leaves = [
    1,
    NaN,
    undefined,
    null,
    Object(1),
    {},
    { x: 1 },
    new Point(1),
    Object.create({ x: 1 }),
    foreign("{ x: 1 }"),
    new Array(1),
    {
      get x() {
        return 1;
      },
    },
  ];
  const leaf = fc.constantFrom(...leaves);
  check(
    fc.property(
      leaf,
      leaf,
      fc.nat(5),
      fc.integer({ min: 13, max: 18 }),
      (x, y, depth, width) => {
        const padding = { ...new Array(width).fill(0) };
        const wrap = (value: unknown) => ({
          v: nest(value, (next) => ({ ...padding, next }), depth),
        });
        const [object, source] = [wrap(x), wrap(y)];
        assertEquals(isMatch(object, source), lodash.isMatch(object, source));
      },
    ),
    1500,
  );
});

Deno.test("a path that is an object is read as its text, as in lodash", () => {
  const data = { "[object Object]": 4 };
  const path = {} as string;
  assertEquals(matchesProperty(path, 4)(data), true);
  assertEquals(lodash.matchesProperty(path, 4)(data), true);
});
