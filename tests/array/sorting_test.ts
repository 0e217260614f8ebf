import { assert, assertEquals } from "@std/assert";
import {
  orderBy,
  rank,
  sortBy,
  sortByLocale,
  sortByOrder,
  sortedIndex,
  sortedIndexBy,
  sortedLastIndex,
  sortedLastIndexBy,
} from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

const key = fc.oneof(
  fc.integer({ min: -5, max: 5 }),
  fc.constantFrom(null, undefined, NaN, Infinity, -Infinity),
);
const keys = fc.array(key, { maxLength: 120, size: "max" });
const isMissing = (value: unknown) =>
  value === null || value === undefined || value !== value;

Deno.test("orderBy puts null last when descending", () => {
  assertEquals(orderBy([1, null, 2], (n) => n, "desc"), [2, 1, null]);
});

Deno.test("sorts are stable, with missing keys last in both directions", () => {
  check(
    fc.property(keys, (values) => {
      const rows = Object.freeze(values.map((value, at) => ({ value, at })));
      const expected = (sign: number) => [
        ...rows.filter((row) => !isMissing(row.value)).sort((a, b) =>
          sign * (a.value! - b.value!) || 0
        ),
        ...rows.filter((row) => isMissing(row.value)),
      ];
      assertEquals(sortBy(rows, "value"), expected(1));
      assertEquals(orderBy(rows, "value"), expected(1));
      assertEquals(orderBy(rows, ["value"], []), expected(1));
      assertEquals(orderBy(rows, "value", "desc"), expected(-1));
      assertEquals(rank(values), rows.map((row) => expected(1).indexOf(row)));
    }),
    100,
  );
});

Deno.test("sortBy takes any type of item", () => {
  assertEquals(sortBy([10n, 9n]), [9n, 10n]);
  assertEquals(sortBy([true, false]), [false, true]);
  assertEquals(sortBy(["b", undefined, "B", ""]), ["", "B", "b", undefined]);
  assertEquals(sortBy([null, { n: 2 }, { n: 1 }], "n"), [
    { n: 1 },
    { n: 2 },
    null,
  ]);
  assertEquals(sortBy([[1, 2], [2, 1]], 1), [[2, 1], [1, 2]]);
  assertEquals(sortBy([NaN, 2, 1].map((ms) => new Date(ms))).map(Number), [
    1,
    2,
    NaN,
  ]);
});

Deno.test("a later criterion orders the items whose earlier key is missing", () => {
  assertEquals(
    sortBy([[null, 2], [NaN, 1], [0, 3]], [0, 1]).map((row) => row[1]),
    [3, 1, 2],
  );
});

Deno.test("sorts compute each key once", () => {
  const items = Array.from({ length: 50 }, (_, i) => `${i * 7 % 50}`);
  let calls = 0;
  const getKey = (text: string) => (calls++, text);
  sortBy(items, getKey);
  orderBy(items, [getKey, getKey], "desc");
  sortByLocale(items, getKey);
  sortByOrder(items, ["7"], getKey);
  assertEquals(calls, 250);
});

Deno.test("rank takes a comparator, and needs n log n calls of it", () => {
  const items = Array.from({ length: 4096 }, (_, i) => i * 1237 % 4096);
  let calls = 0;
  assertEquals(
    rank(items, (a, b) => (calls++, b - a)),
    items.map((n) => 4095 - n),
  );
  assert(calls < 4096 * 14);
});

Deno.test("binary searches share sortBy's order", () => {
  check(fc.property(keys, key, (values, value) => {
    const sorted = sortBy(values);
    const first = rank([value, ...values])[0];
    const last = rank([...values, value])[values.length];
    assertEquals([sortedIndex(sorted, value), sortedLastIndex(sorted, value)], [
      first,
      last,
    ]);
    const rows = sorted.map((value) => ({ value }));
    assertEquals(sortedIndexBy(rows, { value }, "value"), first);
    assertEquals(sortedLastIndexBy(rows, { value }, (row) => row.value), last);
  }));
});

Deno.test("sortByLocale follows the language and the options", () => {
  assertEquals(sortByLocale(["b", "C", "a"]), ["a", "b", "C"]);
  assertEquals(sortByLocale(["z", "ä"], undefined, { locale: "de" }), [
    "ä",
    "z",
  ]);
  assertEquals(sortByLocale(["ä", "z"], undefined, { locale: "sv" }), [
    "z",
    "ä",
  ]);
  assertEquals(sortByLocale([2, 10]), [10, 2]);
  assertEquals(sortByLocale([10, 2], undefined, { locale: "en-u-kn" }), [
    2,
    10,
  ]);
  const rows = [null, "v2", NaN, "v10", undefined].map((name) => ({
    file: { name },
  }));
  assertEquals(
    sortByLocale(rows, "file.name", { numeric: true, order: "desc" }).map((
      row,
    ) => row.file.name),
    ["v10", "v2", null, NaN, undefined],
  );
});

Deno.test("sortByOrder puts unlisted items last, in their own order", () => {
  assertEquals(sortByOrder([9, 1, NaN, 8, 2, 1], [2, NaN, 1, 2, 5]), [
    2,
    NaN,
    1,
    1,
    9,
    8,
  ]);
  const rows = ["x", "b", "__proto__", "b"].map((id, at) => ({ id, at }));
  assertEquals(
    sortByOrder(rows, ["__proto__", "b"], "id").map((row) => row.at),
    [2, 1, 3, 0],
  );
});
