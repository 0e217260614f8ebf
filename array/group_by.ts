import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import { closeRecord, LARGE_RECORD } from "../_internal/record.ts";
import type { NonEmptyArray } from "../_internal/types.ts";
import type { ArrayCallback, RecordByKey } from "./types.ts";

/**
 * Collects the items that have each key, in their order. Any key is data,
 * `__proto__` included.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { groupBy } from "@scope/toolkit/array";
 *
 * const groups = groupBy([1, 2, 3], (n) => n % 2 ? "odd" : "even");
 * assertEquals(groups, { odd: [1, 3], even: [2] });
 * ```
 */
export function groupBy<T, K extends PropertyKey>(
  items: readonly T[],
  getKey: ArrayCallback<T, K>,
): RecordByKey<K, NonEmptyArray<T>> {
  assertArray("items", items);
  assertFunction("getKey", getKey);
  const groups: Record<K, NonEmptyArray<T>> = items.length > LARGE_RECORD
    ? Object.create(null)
    : {};
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const key = getKey(item, i, items);
    const group = groups[key];
    // No inherited member is an array, which saves a lookup by `hasOwn`.
    if (Array.isArray(group)) group.push(item);
    else {
      if (group) Object.setPrototypeOf(groups, null);
      groups[key] = [item];
    }
  }
  return closeRecord(groups) as RecordByKey<K, NonEmptyArray<T>>;
}
