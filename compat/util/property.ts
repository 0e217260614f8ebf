import { pathReader, readKeys, toKeys } from "../_internal/path.ts";
import type { Loose, PropertyPath } from "../_internal/types.ts";

/**
 * Makes a function that reads `path` from the object it is given.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { property } from "@scope/toolkit/compat";
 *
 * assertEquals(property("a.b")({ a: { b: 2 } }), 2);
 * ```
 */
export function property<T, R = Loose>(path: PropertyPath): (object: T) => R {
  return pathReader(path);
}

/**
 * Makes a function that reads the path it is given from `object`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { propertyOf } from "@scope/toolkit/compat";
 *
 * assertEquals(propertyOf({ a: [5] })("a[0]"), 5);
 * ```
 */
export function propertyOf<T>(object: T): (path: PropertyPath) => Loose {
  return (path) =>
    object === null || object === undefined
      ? undefined
      : readKeys(object, toKeys(path, object));
}
