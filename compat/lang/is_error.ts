import { baseTag } from "./_base_tag.ts";
import { isObjectLike } from "./is_object_like.ts";
import { isPlainObject } from "./is_plain_object.ts";

/**
 * Whether a value is an error, or an object that is not plain and has a `name`
 * and a `message` as text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isError } from "@scope/toolkit/compat";
 *
 * assertEquals(isError(new TypeError("x")), true);
 * ```
 */
export function isError(value?: unknown): value is Error {
  if (!isObjectLike(value)) return false;
  const error = value as Error;
  const tag = baseTag(error);
  return tag === "Error" || tag === "DOMException" ||
    (typeof error.message === "string" && typeof error.name === "string" &&
      !isPlainObject(error));
}
