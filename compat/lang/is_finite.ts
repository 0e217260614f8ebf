/**
 * Whether a value is a finite primitive number.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isFinite } from "@scope/toolkit/compat";
 *
 * assertEquals(isFinite("3"), false);
 * ```
 */
export function isFinite(value?: unknown): boolean {
  return Number.isFinite(value);
}
