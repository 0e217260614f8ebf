import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import { firstSight, isFlagIndex } from "../_internal/first_sight.ts";
import { hasMatch } from "../_internal/has_match.ts";
import { SCAN_LIMIT } from "./_filter_members.ts";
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
 */
export function uniq<T>(items: readonly T[]): T[] {
  assertArray("items", items);
  const length = items.length;
  const isLong = length > SCAN_LIMIT;
  const kept: T[] = [];
  let flags: number[] | undefined;
  let bits = 0;
  // Two quicker ways than a `Set`: a scan of few items, and flags for many ids.
  for (let i = 0; i < length; i++) {
    const item = items[i] as T & number;
    if (isLong && !isFlagIndex(item, length * 32)) {
      return [...new Set(items)];
    }
    const isRepeat = isLong
      ? (flags ??= Array(length))[item >> 5] ===
        (flags[item >> 5] |= 1 << item)
      // A number that sets a new bit is new itself, which saves it the scan.
      : bits === (bits |= typeof item === "number" ? 1 << item : 0) &&
        kept.includes(item);
    if (!isRepeat) kept.push(item === 0 ? 0 as T : item);
  }
  return kept;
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
  const isNew = items.length > SCAN_LIMIT && firstSight(items.length);
  const listed: unknown[] = [];
  const kept: T[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const key = getKey(item, i, items);
    if (isNew ? isNew(key) : !listed.includes(key) && listed.push(key)) {
      kept.push(item);
    }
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
