/**
 * Whether a value is a primitive number with no fraction.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isInteger } from "@scope/toolkit/compat";
 *
 * assertEquals(isInteger(3), true);
 * ```
 */
export function isInteger(value?: unknown): boolean {
  return Number.isInteger(value);
}
