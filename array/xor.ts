import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import { filterMembers } from "./_filter_members.ts";
import { differenceWith } from "./difference.ts";
import { intersectionWith } from "./intersection.ts";
import { unionWith } from "./union.ts";
import { uniq } from "./uniq.ts";

/**
 * Lists, once each, the values that are in just one of two arrays. Items are
 * compared as in a `Set`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { xor } from "@scope/toolkit/array";
 *
 * assertEquals(xor([1, 1, 2], [2, 3]), [1, 3]);
 * ```
 */
export function xor<T>(first: readonly T[], second: readonly T[]): T[] {
  assertArray("first", first);
  assertArray("second", second);
  return uniq(
    filterMembers(first, second, false).concat(
      filterMembers(second, first, false),
    ),
  );
}

/**
 * Lists the first item with each key that is in just one of two arrays.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { xorBy } from "@scope/toolkit/array";
 *
 * assertEquals(xorBy([1.2, 2.5], [2.1, 3.4], Math.floor), [1.2, 3.4]);
 * ```
 */
export function xorBy<T>(
  first: readonly T[],
  second: readonly T[],
  getKey: (item: T) => unknown,
): T[] {
  assertArray("first", first);
  assertArray("second", second);
  assertFunction("getKey", getKey);
  const left = firstByKey(first, getKey);
  const right = firstByKey(second, getKey);
  const kept: T[] = [];
  for (const [key, item] of left) if (!right.delete(key)) kept.push(item);
  for (const item of right.values()) kept.push(item);
  return kept;
}

function firstByKey<T>(
  items: readonly T[],
  getKey: (item: T) => unknown,
): Map<unknown, T> {
  const byKey = new Map<unknown, T>();
  for (let i = 0; i < items.length; i++) {
    const key = getKey(items[i]);
    if (!byKey.has(key)) byKey.set(key, items[i]);
  }
  return byKey;
}

/**
 * Lists, once each, the items that are in just one of two arrays, by your own
 * test. It may try every pair: prefer {@link xorBy} for long arrays.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { xorWith } from "@scope/toolkit/array";
 *
 * assertEquals(xorWith([1, 5], [2, 9], (a, b) => Math.abs(a - b) < 2), [5, 9]);
 * ```
 */
export function xorWith<T>(
  first: readonly T[],
  second: readonly T[],
  areEqual: (a: T, b: T) => boolean,
): T[] {
  return differenceWith(
    unionWith(first, second, areEqual),
    intersectionWith(first, second, areEqual),
    areEqual,
  );
}
