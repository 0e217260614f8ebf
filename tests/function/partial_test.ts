// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { partial, partialRight } from "@scope/toolkit/function";

const label = (id: number, name: string, on: boolean) => `${id}${name}${on}`;

Deno.test("a partial constructor can be called with new, and extended", () => {
  class Pair {
    constructor(readonly a: number, readonly b: number) {}
  }
  const FromOne: any = partial(Pair as any, 1);
  assertEquals(new FromOne(2), new Pair(1, 2));
  assert(new FromOne(2) instanceof FromOne);
  class Child extends FromOne {}
  assertInstanceOf(Reflect.construct(Child, [2]), Child as any);
});

Deno.test("partial and partialRight share a placeholder", () => {
  assertEquals(
    partialRight((a: number, b: number) => a - b, 5, partial.placeholder)(1),
    4,
  );
});

Deno.test("partial and partialRight type what is left", () => {
  const _ = partial.placeholder;
  const a = partial(label, 1);
  assertType<IsExact<Parameters<typeof a>, [string, boolean]>>(true);
  const b = partial(label, _, "b");
  assertType<IsExact<Parameters<typeof b>, [number, boolean]>>(true);
  const c = partialRight(label, true);
  assertType<IsExact<Parameters<typeof c>, [number, string]>>(true);
  const d = partialRight(label, "d", _);
  assertType<IsExact<Parameters<typeof d>, [number, boolean]>>(true);
  assertEquals([a("a", true), b(2, true), c(3, "c"), d(4, true)], [
    "1atrue",
    "2btrue",
    "3ctrue",
    "4dtrue",
  ]);
  assertEquals([
    partial(Math.max, 1, 2)(3, 4),
    partialRight(Math.max, 9)(3, 4),
    partial(parseInt, "11")(),
    partialRight(parseInt, 2)("11"),
  ], [4, 9, 11, 3]);
  assertEquals(
    partial((fn: (n: number) => number, n: number) => fn(n), (n) => n + 1)(1),
    2,
  );
  // @ts-expect-error: the first parameter is a number
  partial(label, "x");
  // @ts-expect-error: the last parameter is a boolean
  partialRight(label, "x");
});
