import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  castArray,
  difference,
  dropRight,
  fill,
  intersection,
  isSubset,
  maxBy,
  minBy,
  pull,
  pullAt,
  remove,
  takeRight,
  union,
  uniq,
  xor,
} from "@scope/toolkit/array";

Deno.test("castArray wraps all but arrays", () => {
  const items = [1];
  assertStrictEquals(castArray(items), items);
  assertEquals(castArray("ab"), ["ab"]);
  assertEquals(castArray(undefined), [undefined]);
  assertEquals(castArray(), []);
});

Deno.test("fractional counts and indices are cut to integers", () => {
  assertEquals([takeRight([1, 2], 0.5), takeRight([1, 2], 1.5)], [[], [2]]);
  assertEquals([dropRight([1, 2], 0.5), dropRight([1, 2], 1.5)], [[1, 2], [1]]);
  assertEquals(fill([1, 2, 3], 0, 1.5), [1, 0, 0]);
});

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

Deno.test("maxBy and minBy compare text and dates, and pass over nullish values", () => {
  assertEquals(maxBy(["a", "c", "b"], (s) => s), "c");
  assertEquals(minBy([null, 2, undefined, 1], (n) => n), 1);
  assertEquals(maxBy([1, 3, 2], (ms) => new Date(ms)), 3);
  assertEquals(maxBy([1, NaN, 2], (ms) => new Date(ms)), NaN);
  assertEquals(minBy([1, 2], () => null), 1);
});

Deno.test("set operations take 200,000 items a side", () => {
  const first = Array.from({ length: 200_000 }, (_, i) => i);
  const second = first.map((n) => n + 100_000);
  const results = [
    difference(first, second),
    intersection(first, second),
    union(first, second),
    xor(first, second),
    uniq(first),
    pull([...first], second),
  ];
  assertEquals(results.map((items) => items.length), [
    1e5,
    1e5,
    3e5,
    2e5,
    2e5,
    1e5,
  ]);
  assert(isSubset(first, first));
});
