import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import { hasMatch } from "../_internal/has_match.ts";
import { filterMembers } from "./_filter_members.ts";
import { keySet } from "./_key_set.ts";

/**
 * Keeps the items of `first` that are not in `second`. Repeats stay, and items
 * are compared as in a `Set`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { difference } from "@scope/toolkit/array";
 *
 * assertEquals(difference([1, 1, 2, 3], [2]), [1, 1, 3]);
 * ```
 */
export function difference<T>(first: readonly T[], second: readonly T[]): T[] {
  assertArray("first", first);
  assertArray("second", second);
  return filterMembers(first, second, false);
}

/**
 * Keeps the items of `first` whose key no item of `second` has. Repeats stay.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { differenceBy } from "@scope/toolkit/array";
 *
 * assertEquals(differenceBy([1.2, 2.5], [2.1], Math.floor), [1.2]);
 * ```
 */
export function differenceBy<T, U>(
  first: readonly T[],
  second: readonly U[],
  getKey: (item: T | U) => unknown,
): T[] {
  assertArray("first", first);
  assertArray("second", second);
  assertFunction("getKey", getKey);
  const unwanted = keySet(second, getKey);
  const kept: T[] = [];
  for (let i = 0; i < first.length; i++) {
    if (!unwanted.has(getKey(first[i]))) kept.push(first[i]);
  }
  return kept;
}

/**
 * Keeps the items of `first` that equal no item of `second`, by your own test.
 * It may try every pair: prefer {@link differenceBy} for long arrays.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { differenceWith } from "@scope/toolkit/array";
 *
 * const rows = [{ id: 1 }, { id: 2 }];
 * assertEquals(differenceWith(rows, [2], (row, id) => row.id === id), [{ id: 1 }]);
 * ```
 */
export function differenceWith<T, U>(
  first: readonly T[],
  second: readonly U[],
  areEqual: (a: T, b: U) => boolean,
): T[] {
  assertArray("first", first);
  assertArray("second", second);
  assertFunction("areEqual", areEqual);
  const kept: T[] = [];
  for (let i = 0; i < first.length; i++) {
    if (!hasMatch(first[i], second, areEqual)) kept.push(first[i]);
  }
  return kept;
}
