import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import { closeRecord, LARGE_RECORD } from "../_internal/record.ts";
import type { ArrayCallback, RecordByKey } from "./types.ts";

/**
 * Indexes items by a key. The last item with a key wins, and any key is data,
 * `__proto__` included.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { keyBy } from "@scope/toolkit/array";
 *
 * assertEquals(keyBy([{ id: "a" }], (row) => row.id), { a: { id: "a" } });
 * ```
 */
export function keyBy<T, K extends PropertyKey>(
  items: readonly T[],
  getKey: ArrayCallback<T, K>,
): RecordByKey<K, T> {
  assertArray("items", items);
  assertFunction("getKey", getKey);
  const byKey = items.length > LARGE_RECORD ? Object.create(null) : {};
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const key = getKey(item, i, items);
    // A length rules `__proto__` out, which saves comparing the text.
    const isSafe = typeof key === "string"
      ? key.length !== "__proto__".length
      : typeof key === "number";
    if (isSafe) byKey[key] = item;
    else setKey(byKey, key, item);
  }
  return closeRecord(byKey) as RecordByKey<K, T>;
}
