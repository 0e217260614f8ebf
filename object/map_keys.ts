import { assertFunction, assertObject } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import type { EntryKey } from "./key_types.ts";

/**
 * Makes an object with the same values under the keys that a callback gives.
 *
 * It reads own, enumerable string keys. Of values given the same key, the last wins.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mapKeys } from "@scope/toolkit/object";
 *
 * assertEquals(mapKeys({ a: 1 }, (_value, key) => key.toUpperCase()), { A: 1 });
 * ```
 *
 * @throws {TypeError} If `object` is not an object or `getNewKey` not a function.
 */
export function mapKeys<T extends object, K extends PropertyKey>(
  object: T,
  getNewKey: (value: T[keyof T], key: EntryKey<T>, object: T) => K,
): Record<K, T[keyof T]> {
  assertObject("object", object);
  assertFunction("getNewKey", getNewKey);
  const result = {};
  // Inside `for…in`, the engine reads a property without looking it up.
  for (const key in object) {
    if (!{}.hasOwnProperty.call(object, key)) continue;
    const value = object[key];
    setKey(result, getNewKey(value, key as EntryKey<T>, object), value);
  }
  return result as Record<K, T[keyof T]>;
}
