import { assertArray, assertObject } from "../_internal/assert_argument.ts";
import type { Dictionary } from "../_internal/content.ts";
import type { KeyOfUnion } from "./pick.ts";

/** `Omit`, applied to each member of a union. */
export type OmitFromUnion<T, K extends PropertyKey> = T extends unknown
  ? Omit<T, K>
  : never;

/**
 * Makes an object with all own, enumerable properties but the given ones.
 *
 * Symbol keys are kept. Each member of a union is omitted from separately, so the
 * result still narrows by its tag.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { omit } from "@scope/toolkit/object";
 *
 * assertEquals(omit({ id: 1, token: "s3cret" }, ["token"]), { id: 1 });
 * ```
 *
 * @throws {TypeError} If `object` is not an object or `keys` is not an array.
 */
export function omit<T extends object, K extends keyof T | KeyOfUnion<T>>(
  object: T,
  keys: readonly K[],
): OmitFromUnion<T, K> {
  assertObject("object", object);
  assertArray("keys", keys);
  if (
    keys.some((key, i) => i > 16 || typeof key !== "string") ||
    Object.hasOwn(object, "__proto__") ||
    Object.getOwnPropertySymbols(object)[0]
  ) {
    const copy = { ...object } as Dictionary;
    for (const key of keys) delete copy[key];
    return copy as OmitFromUnion<T, K>;
  }
  // For a few plain names, this saves the hash table that `delete` would make.
  const result: Dictionary = {};
  for (const key in object) {
    if ({}.hasOwnProperty.call(object, key) && !keys.includes(key as never)) {
      result[key] = object[key];
    }
  }
  return result as OmitFromUnion<T, K>;
}
