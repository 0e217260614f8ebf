import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit";
import { chunk } from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

Deno.test("chunk leaves the remainder in the last chunk", () => {
  const chunks = chunk([1, 2, 3] as readonly number[], 2);
  assertType<IsExact<typeof chunks, number[][]>>(true);
  assertEquals(chunks, [[1, 2], [3]]);
  assertEquals(chunk([], 2), []);
});

Deno.test("chunk names a bad size", () => {
  assertThrows(
    () => chunk([1], 0),
    RangeError,
    "size must be a positive integer: got 0",
  );
});

Deno.test("chunk agrees with es-toolkit", () => {
  check(
    fc.property(
      fc.array(fc.anything()),
      fc.integer({ min: 1, max: 12 }),
      (items, size) => {
        assertEquals(chunk(items, size), peer.chunk(items, size));
      },
    ),
  );
});

Deno.test("chunk fills holes and gives plain arrays, at any size", () => {
  class Row extends Array<unknown> {}
  for (const size of [1, 32, 33, 40]) {
    const [first] = chunk(new Row(40), size);
    assertEquals(Object.keys(first).length, size);
    assertEquals(first.constructor === Array, true);
  }
});
