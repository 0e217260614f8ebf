import { type ItemSelector, toGetter } from "../_internal/selector.ts";
import { assertList } from "./_assert.ts";
import type { ArrayOrTypedArray } from "./types.ts";

/**
 * Lists all the most frequent values, in order of appearance. Values are
 * compared as in a `Map`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mode } from "@scope/toolkit/math";
 *
 * assertEquals(mode([3, 1, 1, 3, 2]), [3, 1]);
 * ```
 */
export function mode<T>(items: ArrayOrTypedArray<T>): T[] {
  return mostFrequent(items, (item) => item);
}

/**
 * Lists the first item of each most frequent key, in order of appearance. Keys
 * are compared as in a `Map`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { modeBy } from "@scope/toolkit/math";
 *
 * assertEquals(modeBy(["a", "bb", "cc"], (s) => s.length), ["bb"]);
 * ```
 */
export function modeBy<T>(
  items: ArrayOrTypedArray<T>,
  getKey: ItemSelector<T>,
): T[] {
  return mostFrequent(items, toGetter("getKey", getKey));
}

function mostFrequent<T>(
  list: ArrayOrTypedArray<T>,
  getKey: (item: T, index: number, items: readonly T[]) => unknown,
): T[] {
  assertList("items", list);
  // The callback is promised a real array.
  const items: readonly T[] = Array.isArray(list) ? list : Array.from(list);
  const tallies = new Map<unknown, { first: T; count: number }>();
  let most = 1;
  for (let i = 0; i < items.length; i++) {
    const key = getKey(items[i], i, items);
    const tally = tallies.get(key);
    if (tally) most = Math.max(most, ++tally.count);
    else tallies.set(key, { first: items[i], count: 1 });
  }
  const modes: T[] = [];
  for (const { first, count } of tallies.values()) {
    if (count === most) modes.push(first);
  }
  return modes;
}
