import { toKeys } from "../_internal/path.ts";
import type { Loose, PropertyPath } from "../_internal/types.ts";
import { findHolder, mayDelete } from "./_find_holder.ts";

/**
 * Deletes the property at a path, and returns false if it cannot be deleted.
 *
 * It refuses a path through `constructor`, `prototype` or an inherited
 * `__proto__`. Any other prototype or built-in that the path leads to is left
 * as it is, though the result is what deleting would have given.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { unset } from "@scope/toolkit/compat";
 *
 * const data: { a: { b?: number } } = { a: { b: 1 } };
 * assertEquals(unset(data, "a.b"), true);
 * assertEquals(data, { a: {} });
 * ```
 */
export function unset(object: Loose, path: PropertyPath): boolean {
  if (object === null || object === undefined) return true;
  const keys = toKeys(path, object);
  if (!mayDelete(object, keys)) return false;
  const [holder, shared] = findHolder(object, keys);
  if (!holder || !keys.length) return true;
  const key = keys[keys.length - 1];
  return shared
    ? Object.getOwnPropertyDescriptor(holder, key)?.configurable ?? true
    : Reflect.deleteProperty(holder, key);
}
