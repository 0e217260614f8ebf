import { assertEquals } from "@std/assert";
import {
  rank,
  sortBy,
  sortedIndex,
  sortedIndexBy,
  sortedLastIndex,
  sortedLastIndexBy,
} from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";
import { sortKey, sortKeys } from "./_sort_keys.ts";

Deno.test("binary searches share sortBy's order", () => {
  check(fc.property(sortKeys, sortKey, (values, value) => {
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
