import { assertFunction, assertObject } from "../_internal/assert_argument.ts";
import type { EntryKey } from "./key_types.ts";

/**
 * Finds the first own, enumerable string key whose value passes a test.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { findKey } from "@scope/toolkit/object";
 *
 * assertEquals(findKey({ a: 1, b: 5, c: 9 }, (value) => value > 2), "b");
 * ```
 *
 * @throws {TypeError} If `object` is not an object or `predicate` not a function.
 */
export function findKey<T extends object>(
  object: T,
  predicate: (value: T[keyof T], key: EntryKey<T>, object: T) => unknown,
): EntryKey<T> | undefined {
  assertObject("object", object);
  assertFunction("predicate", predicate);
  return (Object.keys(object) as EntryKey<T>[]).find((key) =>
    predicate(object[key as keyof T], key, object)
  );
}
