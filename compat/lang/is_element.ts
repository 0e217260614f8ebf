import type { Loose } from "../_internal/types.ts";
import { isObjectLike } from "./is_object_like.ts";
import { isPlainObject } from "./is_plain_object.ts";

/**
 * Whether a value looks like a DOM element: its `nodeType` is 1, and it is not
 * a plain object.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isElement } from "@scope/toolkit/compat";
 *
 * assertEquals(isElement("<body>"), false);
 * ```
 */
export function isElement(value?: unknown): boolean {
  return isObjectLike(value) && (value as Loose).nodeType === 1 &&
    !isPlainObject(value);
}
