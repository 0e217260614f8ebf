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
  const result = { ...object } as Dictionary;
  // Keys are mostly listed in the object's order, and deleting its last property
  // is the one case in which an engine need not rebuild it as a hash table.
  for (let i = keys.length; i--;) delete result[keys[i]];
  return result as OmitFromUnion<T, K>;
}
