import { assertFunction, assertObject } from "../_internal/assert_argument.ts";
import type { Dictionary } from "../_internal/content.ts";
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
  // A copy has its shape from the start, where `{}` would change at every key.
  // Its keys are its own, so even `__proto__` is assigned as data.
  const result = { ...object } as Dictionary;
  for (const key of Object.getOwnPropertySymbols(result)) delete result[key];
  for (const key of Object.keys(result) as EntryKey<T>[]) {
    result[key] = getNewValue(result[key] as T[keyof T], key, object);
  }
  return result as MappedValues<T, V>;
}
