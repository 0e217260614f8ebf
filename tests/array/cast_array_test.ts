import { assertEquals, assertStrictEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { castArray } from "@scope/toolkit/array";

Deno.test("castArray wraps all but arrays", () => {
  const items = [1];
  assertStrictEquals(castArray(items), items);
  assertEquals(castArray("ab"), ["ab"]);
  assertEquals(castArray(undefined), [undefined]);
  assertEquals(castArray(), []);
});

Deno.test("castArray types a union of an item and an array of another type", () => {
  const items = castArray(1 as number | string[]);
  assertType<IsExact<typeof items, (number | string)[]>>(true);
  assertEquals(items, [1]);
});
