// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { mapEntries } from "@scope/toolkit/object";
import { record } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";

Deno.test("mapEntries equals a map over Object.entries", () => {
  check(fc.property(record, (data) => {
    const pairs = Object.entries(data).map((
      [key, value],
    ) => [typeof value, key]);
    assertEquals(
      mapEntries(data, (value, key) => [typeof value, key]),
      Object.fromEntries(pairs),
    );
  }));
});

Deno.test("mapEntries passes the object, and takes a symbol for a key", () => {
  const data = { a: 1 };
  const key = Symbol();
  assertStrictEquals(mapEntries(data, (_v, _k, all) => [key, all])[key], data);
});

Deno.test("mapEntries refuses a result that is not a pair", () => {
  for (const result of [undefined, "ab", [], ["a"], ["a", 1, 2], { a: 1 }]) {
    assertThrows(
      () => mapEntries({ a: 1 }, () => result as any),
      TypeError,
      "the result of getNewEntry must be a [key, value] pair",
    );
  }
});
