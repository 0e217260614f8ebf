import { isNumber } from "./is_number.ts";

/**
 * Whether a value is `NaN`, boxed or not. Unlike the global, it converts
 * nothing else.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNaN } from "@scope/toolkit/compat";
 *
 * assertEquals(isNaN(undefined), false);
 * ```
 */
export function isNaN(value?: unknown): boolean {
  return isNumber(value) && Number.isNaN(+value);
}
