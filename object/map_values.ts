import { assertFunction, assertObject } from "../_internal/assert_argument.ts";
import { closeRecord, LARGE_RECORD } from "../_internal/record.ts";
import type { EntryKey } from "./key_types.ts";

/** An object with the string and number keys of `T`, and values of type `V`. */
export type MappedValues<T, V> = T extends readonly unknown[]
  ? Record<number, V>
  : { -readonly [K in keyof T as Exclude<K, symbol>]: V };

/**
 * Makes an object with the same keys and the values that a callback gives.
 *
 * It reads own, enumerable string keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mapValues } from "@scope/toolkit/object";
 *
 * assertEquals(mapValues({ a: 1, b: 2 }, (value) => value * 10), { a: 10, b: 20 });
 * ```
 *
 * @throws {TypeError} If `object` is not an object or `getNewValue` not a function.
 */
export function mapValues<T extends object, V>(
  object: T,
  getNewValue: (value: T[keyof T], key: EntryKey<T>, object: T) => V,
): MappedValues<T, V> {
  assertObject("object", object);
  assertFunction("getNewValue", getNewValue);
  const result: Record<string, V> = {};
  let count = 0;
  // Inside `for…in`, the engine reads a property without looking it up.
  for (const key in object) {
    if (!{}.hasOwnProperty.call(object, key)) continue;
    if (count++ === LARGE_RECORD || key === "__proto__") {
      Object.setPrototypeOf(result, null);
    }
    result[key] = getNewValue(object[key], key as EntryKey<T>, object);
  }
  return closeRecord(result) as MappedValues<T, V>;
}
