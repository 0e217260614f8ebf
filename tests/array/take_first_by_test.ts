import { assert, assertEquals, assertThrows } from "@std/assert";
import { orderBy, takeFirstBy } from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";
import { sortKey } from "./_sort_keys.ts";

Deno.test("takeFirstBy gives the start of orderBy's result", () => {
  const rows = fc.array(
    fc.record({ a: sortKey, at: fc.record({ b: sortKey }) }),
    { maxLength: 120, size: "max" },
  );
  const orders = fc.array(fc.constantFrom("asc" as const, "desc" as const), {
    maxLength: 2,
  });
  const count = fc.oneof(fc.nat(8), fc.nat(130), fc.constant(Infinity));
  check(fc.property(rows, count, orders, (items, count, orders) => {
    const expected = orderBy(items, ["a", "at.b"], orders).slice(0, count);
    const actual = takeFirstBy(
      Object.freeze(items),
      count,
      ["a", "at.b"],
      orders,
    );
    // Rows that tie look alike, so only their positions show a stable order.
    const positions = (list: typeof items) =>
      list.map((row) => items.indexOf(row));
    assertEquals(positions(actual), positions(expected));
  }));
});

Deno.test("takeFirstBy reads each key once, and compares in O(n log count)", () => {
  const length = 20_000;
  let reads = 0;
  let comparisons = 0;
  // An array as a key has its item unwrapped twice in each comparison.
  const counted = (n: number) => ({
    valueOf() {
      comparisons += 0.5;
      return n;
    },
  });
  const worstFirst = Array.from({ length }, (_, i) => length - i);
  const first = takeFirstBy(worstFirst, 4, (n) => (reads++, [counted(n)]));
  assertEquals([first, reads], [[1, 2, 3, 4], length]);
  assert(comparisons > length && comparisons < 8 * length, `${comparisons}`);
});

Deno.test("takeFirstBy names a bad argument, even for a count of 0", () => {
  for (const count of [-1, 1.5, NaN]) {
    assertThrows(
      () => takeFirstBy([1], count, (n) => n),
      RangeError,
      `count must be a non-negative integer: got ${count}`,
    );
  }
  assertThrows(
    () => takeFirstBy([1], 0, null as never),
    TypeError,
    "criteria must be",
  );
  assertThrows(
    () => takeFirstBy([1], 0, [], "up" as never),
    RangeError,
    "orders must be",
  );
});
