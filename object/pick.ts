import { assertArray, assertObject } from "../_internal/assert_argument.ts";
import type { Dictionary } from "../_internal/content.ts";
import { setKey } from "../_internal/data_key.ts";

/** The keys of every member of a union. */
export type KeyOfUnion<T> = T extends unknown ? keyof T : never;

/** `Pick`, applied to each member of a union. */
export type PickFromUnion<T, K extends PropertyKey> = T extends unknown
  ? Pick<T, K & keyof T>
  : never;

/**
 * Makes an object with only the given own properties.
 *
 * A key that the object lacks or only inherits is left out. Each member of a
 * union is picked from separately, so the result still narrows by its tag.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pick } from "@scope/toolkit/object";
 *
 * assertEquals(pick({ id: 1, name: "Ada", age: 36 }, ["id", "name"]), {
 *   id: 1,
 *   name: "Ada",
 * });
 * ```
 *
 * @throws {TypeError} If `object` is not an object or `keys` is not an array.
 */
export function pick<T extends object, K extends keyof T | KeyOfUnion<T>>(
  object: T,
  keys: readonly K[],
): PickFromUnion<T, K> {
  assertObject("object", object);
  assertArray("keys", keys);
  const result = {};
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if ({}.hasOwnProperty.call(object, key)) {
      setKey(result, key, (object as Dictionary)[key]);
    }
  }
  return result as PickFromUnion<T, K>;
}
