import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import { cut, roomFor } from "../_internal/room.ts";
import type { ArrayCallback } from "./types.ts";

/**
 * Splits an array into the items that pass a type guard and those that fail.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { partition } from "@scope/toolkit/array";
 *
 * assertEquals(partition([1, 2, 3], (n) => n > 1), [[2, 3], [1]]);
 * ```
 */
export function partition<T, S extends T>(
  items: readonly T[],
  predicate: (item: T, index: number, items: readonly T[]) => item is S,
): [passed: S[], failed: Exclude<T, S>[]];
/** Splits an array into the items that pass a test and those that fail. */
export function partition<T>(
  items: readonly T[],
  predicate: ArrayCallback<T, unknown>,
): [passed: T[], failed: T[]];
export function partition<T>(
  items: readonly T[],
  predicate: ArrayCallback<T, unknown>,
): [T[], T[]] {
  assertArray("items", items);
  assertFunction("predicate", predicate);
  const passed = roomFor<T>(items.length);
  const failed = roomFor<T>(items.length);
  let passes = 0, failures = 0;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (predicate(item, i, items)) passed[passes++] = item;
    else failed[failures++] = item;
  }
  return [cut(passed, passes), cut(failed, failures)];
}
