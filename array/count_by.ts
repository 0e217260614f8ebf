import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import { closeRecord, LARGE_RECORD } from "../_internal/record.ts";
import type { ArrayCallback, RecordByKey } from "./types.ts";

/**
 * Counts the items that have each key. Any key is data, `__proto__` included.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { countBy } from "@scope/toolkit/array";
 *
 * assertEquals(countBy(["a", "bc", "d"], (s) => s.length), { 1: 2, 2: 1 });
 * ```
 */
export function countBy<T, K extends PropertyKey>(
  items: readonly T[],
  getKey: ArrayCallback<T, K>,
): RecordByKey<K, number> {
  assertArray("items", items);
  assertFunction("getKey", getKey);
  const counts: Record<K, number> = items.length > LARGE_RECORD
    ? Object.create(null)
    : {};
  for (let i = 0; i < items.length; i++) {
    const key = getKey(items[i], i, items);
    const count = counts[key];
    // No inherited member is a number, which saves a lookup by `hasOwn`.
    if (typeof count === "number") counts[key] = count + 1;
    else {
      if (count) Object.setPrototypeOf(counts, null);
      counts[key] = 1;
    }
  }
  return closeRecord(counts) as RecordByKey<K, number>;
}
