import { hasTag } from "./_base_tag.ts";

/**
 * Whether a value is a string, boxed or not.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isString } from "@scope/toolkit/compat";
 *
 * assertEquals(isString(Object("a")), true);
 * ```
 */
export function isString(value?: unknown): value is string {
  return typeof value === "string" || hasTag(value, "String");
}
