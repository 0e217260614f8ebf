import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { pull, pullAt, remove } from "@scope/toolkit/array";

Deno.test("pullAt reads every index against the array as it was", () => {
  const items = [1, 2, 3, 4];
  assertEquals<unknown>(pullAt(items, [-1, 3, -4, -9, 9, 0.5]), [
    4,
    4,
    1,
    undefined,
    undefined,
    1,
  ]);
  assertEquals(items, [2, 3]);
});

Deno.test("pull returns its array, and can be given it as the values", () => {
  const items = [1, 2];
  assertStrictEquals(pull(items, items), items);
  assertEquals(items, []);
});

Deno.test("remove leaves the array whole if the test throws", () => {
  const items = [1, 2, 3];
  assertThrows(() => remove(items, (n) => (assert(n < 3), n === 1)));
  assertEquals(items, [1, 2, 3]);
});
