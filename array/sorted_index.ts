import { assertArray } from "../_internal/assert_argument.ts";
import { isAfter } from "../_internal/sort_by_key.ts";
import { assertKey } from "./_assert_key.ts";
import { readKey } from "./_ordering.ts";
import type { SortCriterion } from "./types.ts";

/**
 * Finds the first index at which a value can go into an array that is in
 * `sortBy`'s order, by binary search.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sortedIndex } from "@scope/toolkit/array";
 *
 * assertEquals(sortedIndex([10, 20, 20, 30], 20), 1);
 * ```
 */
export function sortedIndex<T>(sorted: readonly T[], value: T): number {
  return search(sorted, value, (item) => item, false);
}

/**
 * Finds the first index at which an item can go into an array sorted by a key.
 * `value` is an item, not a key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sortedIndexBy } from "@scope/toolkit/array";
 *
 * assertEquals(sortedIndexBy(["a", "bb", "ccc"], "xx", (s) => s.length), 1);
 * ```
 */
export function sortedIndexBy<T>(
  sorted: readonly T[],
  value: T,
  getKey: SortCriterion<T>,
): number {
  return search(sorted, value, getKey, false);
}

/**
 * Finds the last index at which a value can go into an array that is in
 * `sortBy`'s order, by binary search.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sortedLastIndex } from "@scope/toolkit/array";
 *
 * assertEquals(sortedLastIndex([10, 20, 20, 30], 20), 3);
 * ```
 */
export function sortedLastIndex<T>(sorted: readonly T[], value: T): number {
  return search(sorted, value, (item) => item, true);
}

/**
 * Finds the last index at which an item can go into an array sorted by a key.
 * `value` is an item, not a key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sortedLastIndexBy } from "@scope/toolkit/array";
 *
 * assertEquals(sortedLastIndexBy(["a", "bb", "ccc"], "xx", "length"), 2);
 * ```
 */
export function sortedLastIndexBy<T>(
  sorted: readonly T[],
  value: T,
  getKey: SortCriterion<T>,
): number {
  return search(sorted, value, getKey, true);
}

function search<T>(
  sorted: readonly T[],
  value: T,
  getKey: SortCriterion<T>,
  afterEqual: boolean,
): number {
  assertArray("sorted", sorted);
  if (typeof getKey !== "function") assertKey("getKey", getKey);
  const key = readKey(value, getKey);
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    const other = readKey(sorted[middle], getKey);
    if (afterEqual ? !isAfter(other, key) : isAfter(key, other)) {
      low = middle + 1;
    } else high = middle;
  }
  return low;
}
