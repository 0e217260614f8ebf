import { assertEquals } from "@std/assert";
import { sortBy } from "@scope/toolkit/array";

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

Deno.test("sortBy reads paths, and an array at the top is a list of criteria", () => {
  const rows = [{ a: { b: 2 }, b: 1 }, { a: null, b: 0 }, {
    a: { b: 1 },
    b: 2,
  }];
  const sorted = [rows[2], rows[0], rows[1]];
  assertEquals(sortBy(rows, "a.b"), sorted);
  assertEquals(sortBy(rows, [["a", "b"]]), sorted);
  assertEquals(sortBy(rows, ["b", "a.b"]), [rows[1], rows[0], rows[2]]);
});
