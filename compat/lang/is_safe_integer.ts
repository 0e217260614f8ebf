/**
 * Whether a value is a whole primitive number that no other rounds to.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isSafeInteger } from "@scope/toolkit/compat";
 *
 * assertEquals(isSafeInteger(2 ** 53), false);
 * ```
 */
export function isSafeInteger(value?: unknown): boolean {
  return Number.isSafeInteger(value);
}
