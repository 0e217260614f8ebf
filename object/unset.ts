import type { Dictionary } from "../_internal/content.ts";
import { keysToWrite } from "./_keys_to_write.ts";
import { assertWritable, ownChild } from "./_writable.ts";
import type { ObjectPath } from "./path_types.ts";

/**
 * Deletes the own property at a path, and returns whether there was one.
 *
 * As with `delete`, an array is left with a hole and keeps its length.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { unset } from "@scope/toolkit/object";
 *
 * const data = { user: { name: "Ada", token: "s3cret" } };
 * assertEquals(unset(data, "user.token"), true);
 * assertEquals(Object.keys(data.user), ["name"]);
 * ```
 *
 * @throws {TypeError} If `path` is empty or malformed, if it starts at or leads
 * through a function, a prototype or a global such as `Math`, or if the property
 * cannot be deleted.
 */
export function unset(object: object, path: ObjectPath): boolean {
  assertWritable("object", object);
  const keys = keysToWrite(path);
  const last = keys.length - 1;
  for (let i = 0; i < last; i++) {
    object = ownChild(object, keys[i]) as object;
    if (Object(object) !== object) return false;
    assertWritable("each step of path", object);
  }
  return Object.hasOwn(object, keys[last]) &&
    delete (object as Dictionary)[keys[last]];
}
