import { assertFunction, assertObject } from "../_internal/assert_argument.ts";
import type { Dictionary } from "../_internal/content.ts";
import { setKey } from "../_internal/data_key.ts";
import type {
  CommonKey,
  EntryKey,
  EntryValue,
  MappedValues,
} from "../_internal/entry_types.ts";
import type { AnyFunction } from "../_internal/types.ts";

export type { MappedValues };

/**
 * Makes an object with the same keys and the values that a callback gives.
 *
 * In the types, an optional key is either missing or has a value. If it may be
 * set to `undefined`, annotate the callback's parameter to say so.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mapValues } from "@scope/toolkit/object";
 *
 * assertEquals(mapValues({ a: 1, b: 2 }, (value) => value * 10), { a: 10, b: 20 });
 * ```
 *
 * @param object Its own, enumerable string keys are read. Symbol keys are left out.
 * @param getNewValue Is given each value, its key and the object.
 * @returns A new plain object, with its keys in the same order.
 * @throws {TypeError} If `object` is not an object or `getNewValue` not a function.
 */
export function mapValues<T extends object, V>(
  object: T,
  getNewValue: (value: EntryValue<T>, key: EntryKey<T>, object: T) => V,
): MappedValues<T, V>;
/** For a union, also takes a callback that is typed for the keys its members share. */
export function mapValues<T extends object, V>(
  object: T,
  getNewValue: (value: T[keyof T], key: CommonKey<T>, object: T) => V,
): MappedValues<T, V>;
export function mapValues(
  object: Dictionary,
  getNewValue: AnyFunction,
): object {
  assertObject("object", object);
  assertFunction("getNewValue", getNewValue);
  const result = {};
  // Inside `for…in`, the engine reads a property without looking it up.
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    setKey(result, key, getNewValue(object[key], key, object));
  }
  return result;
}
