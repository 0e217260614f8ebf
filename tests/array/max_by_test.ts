import { assertEquals, assertStrictEquals } from "@std/assert";
import { maxBy, minBy } from "@scope/toolkit/array";
import * as iter from "@scope/toolkit/iter";
import { check, fc } from "../_support/property.ts";

Deno.test("maxBy and minBy compare text and dates, and pass over nullish values", () => {
  assertEquals(maxBy(["a", "c", "b"], (s) => s), "c");
  assertEquals(minBy([null, 2, undefined, 1], (n) => n), 1);
  assertEquals(maxBy([1, 3, 2], (ms) => new Date(ms)), 3);
  assertEquals(maxBy([1, NaN, 2], (ms) => new Date(ms)), NaN);
  assertEquals(minBy([1, 2], () => null), 1);
});

Deno.test("maxBy and minBy give the first of a tie, and stop at NaN", () => {
  const rows = [{ n: 1 }, { n: 2 }, { n: 2 }, { n: 1 }];
  assertStrictEquals(maxBy(rows, "n"), rows[1]);
  assertStrictEquals(minBy(rows, "n"), rows[0]);
  const seen: number[] = [];
  assertEquals(minBy([1, NaN, 0], (n) => (seen.push(n), n)), NaN);
  assertEquals(seen, [1, NaN]);
  assertEquals(maxBy([], "n"), undefined);
});

Deno.test("passing over beaten numbers picks what weighing every value picks", () => {
  const value = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.constantFrom(null, undefined, NaN, Infinity, -0, 2n, "2", new Date(1)),
  );
  check(
    fc.property(fc.array(fc.record({ value })), (rows) => {
      assertStrictEquals(maxBy(rows, "value"), iter.maxBy("value")(rows));
      assertStrictEquals(minBy(rows, "value"), iter.minBy("value")(rows));
    }),
    500,
  );
});
