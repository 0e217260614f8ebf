import { assertEquals, assertStrictEquals } from "@std/assert";
import { maxBy, minBy } from "@scope/toolkit/array";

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
