import { assertFunction, assertObject } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import type { EntryKey } from "./key_types.ts";

/** What is left of `T` after filtering: any key may be gone. */
export type FilteredObject<T> = string extends keyof T ? T
  : number extends keyof T ? T
  : Partial<T>;

function filter<T extends object>(
  object: T,
  test: (value: T[keyof T], key: EntryKey<T>) => unknown,
  keep: boolean,
): FilteredObject<T> {
  assertObject("object", object);
  assertFunction(keep ? "shouldPick" : "shouldOmit", test);
  const result = {};
  // Inside `for…in`, the engine reads a property without looking it up.
  for (const key in object) {
    if (!{}.hasOwnProperty.call(object, key)) continue;
    const value = object[key];
    if (!test(value, key as EntryKey<T>) !== keep) setKey(result, key, value);
  }
  return result as FilteredObject<T>;
}

/**
 * Makes an object with the properties that pass a test.
 *
 * It reads own, enumerable string keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pickBy } from "@scope/toolkit/object";
 *
 * assertEquals(pickBy({ a: 1, b: 0 }, (value) => value > 0), { a: 1 });
 * ```
 *
 * @throws {TypeError} If `object` is not an object or `shouldPick` not a function.
 */
export function pickBy<T extends object>(
  object: T,
  shouldPick: (value: T[keyof T], key: EntryKey<T>) => unknown,
): FilteredObject<T> {
  return filter(object, shouldPick, true);
}

/**
 * Makes an object without the properties that pass a test.
 *
 * It reads own, enumerable string keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { omitBy } from "@scope/toolkit/object";
 *
 * assertEquals(omitBy({ a: 1, b: null }, (value) => value === null), { a: 1 });
 * ```
 *
 * @throws {TypeError} If `object` is not an object or `shouldOmit` not a function.
 */
export function omitBy<T extends object>(
  object: T,
  shouldOmit: (value: T[keyof T], key: EntryKey<T>) => unknown,
): FilteredObject<T> {
  return filter(object, shouldOmit, false);
}
