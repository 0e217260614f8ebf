/**
 * Whether a value is a whole number that could be a length.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isLength } from "@scope/toolkit/compat";
 *
 * assertEquals(isLength(-1), false);
 * ```
 */
export function isLength(value?: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
