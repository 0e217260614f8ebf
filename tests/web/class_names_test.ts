import { assertEquals, assertThrows } from "@std/assert";
import { classNames, type ClassNameValue } from "@scope/toolkit/web";
import { foreign } from "../_support/realm.ts";

Deno.test("classNames joins strings, arrays and switched-on keys", () => {
  interface Flags {
    on: boolean;
    off?: boolean;
  }
  const flags: Flags = { on: true, off: false };
  assertEquals(
    classNames("a", ["b", [[], "c"] as const], flags, 1, 2n, "a"),
    "a b c on 1 2 a",
  );
  assertEquals(
    classNames(foreign("[{ a: 1 }]"), { ["__proto__"]: 1 }),
    "a __proto__",
  );
});

Deno.test("classNames skips what names nothing", () => {
  assertEquals(classNames(), "");
  assertEquals(
    classNames("", 0, NaN, null, undefined, false, true, { "": 1 }, "a", []),
    "a",
  );
  assertEquals(classNames(Object.create({ inherited: true })), "");
});

Deno.test("classNames takes any depth, and refuses a cycle", () => {
  let deep: ClassNameValue = "a";
  for (let i = 0; i < 100_000; i++) deep = [deep];
  assertEquals(classNames(deep, deep), "a a");
  const loop: ClassNameValue[] = [];
  loop.push([loop]);
  assertThrows(() => classNames(loop), TypeError, "circular");
});

Deno.test("classNames refuses a value that it would lose", () => {
  for (const value of [() => "a", Symbol(), new Set(["a"])]) {
    assertThrows(() => classNames(value as never), TypeError, "values must be");
  }
});

Deno.test("classNames repeats a shared array, and refuses one that would write too much", () => {
  function doubled(leaf: ClassNameValue, rounds: number): ClassNameValue {
    let a = leaf;
    for (let i = 0; i < rounds; i++) a = [a, a];
    return a;
  }
  assertEquals(classNames(doubled(["a", { b: 1 }], 2)), "a b a b a b a b");
  assertEquals(classNames(doubled(null, 30), "a"), "a");
  for (const leaf of ["a", "a-long-name".repeat(100), { a: true }]) {
    assertThrows(
      () => classNames(doubled(leaf, 30)),
      RangeError,
      "at most 50 million",
    );
  }
});
