import { hasTag } from "./_base_tag.ts";

/**
 * Whether a value is a boolean, boxed or not.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isBoolean } from "@scope/toolkit/compat";
 *
 * assertEquals(isBoolean(false), true);
 * ```
 */
export function isBoolean(value?: unknown): value is boolean {
  return typeof value === "boolean" || hasTag(value, "Boolean");
}
