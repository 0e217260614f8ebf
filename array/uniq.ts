import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import { hasMatch } from "../_internal/has_match.ts";
import { toList } from "../_internal/to_list.ts";
import type { ArrayCallback } from "./types.ts";

/**
 * Keeps the first of each value. Items are compared as in a `Set`: `NaN` equals
 * itself, and `-0` comes out as `0`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { uniq } from "@scope/toolkit/array";
 *
 * assertEquals(uniq([2, 1, 2, NaN, NaN]), [2, 1, NaN]);
 * ```
 *
 * @param items An array, or any other iterable but a string.
 * @returns A new array, in the order in which the values first appear.
 */
export function uniq<T>(items: Iterable<T>): T[] {
  return [...new Set(toList("items", items))];
}

/**
 * Keeps the first item with each key. Keys are compared as in a `Set`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { uniqBy } from "@scope/toolkit/array";
 *
 * assertEquals(uniqBy([1.2, 1.5, 2.1], Math.floor), [1.2, 2.1]);
 * ```
 */
export function uniqBy<T>(
  items: readonly T[],
  getKey: ArrayCallback<T, unknown>,
): T[] {
  assertArray("items", items);
  assertFunction("getKey", getKey);
  const seen = new Set<unknown>();
  const kept: T[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const key = getKey(item, i, items);
    if (seen.has(key)) continue;
    seen.add(key);
    kept.push(item);
  }
  return kept;
}

/**
 * Keeps each item that equals no item kept before it, by your own test, which
 * gets the kept item first. It may try every pair: prefer {@link uniqBy} for
 * long arrays.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { uniqWith } from "@scope/toolkit/array";
 *
 * assertEquals(uniqWith([1, 2, 5], (a, b) => Math.abs(a - b) < 2), [1, 5]);
 * ```
 */
export function uniqWith<T>(
  items: readonly T[],
  areEqual: (a: T, b: T) => boolean,
): T[] {
  assertArray("items", items);
  assertFunction("areEqual", areEqual);
  const keptFirst = (item: T, earlier: T) => areEqual(earlier, item);
  const kept: T[] = [];
  for (let i = 0; i < items.length; i++) {
    if (!hasMatch(items[i], kept, keptFirst)) kept.push(items[i]);
  }
  return kept;
}
