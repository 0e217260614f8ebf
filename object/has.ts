import type { Dictionary } from "../_internal/content.ts";
import { pathKeys } from "../_internal/path.ts";
import type { ObjectPath } from "./path_types.ts";

/**
 * Whether each key of a path is an own property, even one set to `undefined`.
 *
 * An array's hole is missing, and so is anything inherited. A path of no keys
 * names no property.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { has } from "@scope/toolkit/object";
 *
 * assert(has({ a: [{ b: undefined }] }, "a[0].b"));
 * assert(!has({}, "toString"));
 * ```
 *
 * @throws {TypeError} If `path` is malformed.
 */
export function has(object: unknown, path: ObjectPath): boolean {
  const keys = pathKeys(path);
  for (let i = 0; i < keys.length; i++) {
    if (i) object = (object as Dictionary)[keys[i - 1]];
    if (object === null || object === undefined) return false;
    if (!Object.hasOwn(object, keys[i])) return false;
  }
  return keys.length > 0;
}
