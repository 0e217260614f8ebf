import { hasTag } from "./_base_tag.ts";

/**
 * Whether a value is a number, boxed or not.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNumber } from "@scope/toolkit/compat";
 *
 * assertEquals(isNumber(NaN), true);
 * ```
 */
export function isNumber(value?: unknown): value is number {
  return typeof value === "number" || hasTag(value, "Number");
}
