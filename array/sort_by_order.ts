import { assertArray } from "../_internal/assert_argument.ts";
import { type ItemSelector, toGetter } from "../_internal/selector.ts";

/**
 * Sorts a copy of an array to follow a list of keys.
 *
 * The sort is stable, and items whose key is not listed go last. With no
 * `getKey`, the items are the keys. Keys are compared as in a `Map`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sortByOrder } from "@scope/toolkit/array";
 *
 * assertEquals(sortByOrder(["low", "?", "high"], ["high", "low"]), ["high", "low", "?"]);
 * ```
 */
export function sortByOrder<T>(
  items: readonly T[],
  order: readonly unknown[],
  getKey: ItemSelector<T> = (item) => item,
): T[] {
  assertArray("items", items);
  assertArray("order", order);
  const keyOf = toGetter("getKey", getKey);
  const buckets = new Map<unknown, T[]>();
  // A repeated key keeps its first place in a Map.
  for (const key of order) buckets.set(key, []);
  const unlisted: T[] = [];
  for (let i = 0; i < items.length; i++) {
    (buckets.get(keyOf(items[i], i, items)) ?? unlisted).push(items[i]);
  }
  const sorted: T[] = [];
  for (const bucket of buckets.values()) {
    for (const item of bucket) sorted.push(item);
  }
  return sorted.concat(unlisted);
}
