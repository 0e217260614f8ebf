import type { Checked } from "./types.ts";

/**
 * Tells whether a value is a finite primitive number with a fraction.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isFloat } from "@scope/toolkit/predicate";
 *
 * assertEquals(isFloat(3.5), true);
 * assertEquals(isFloat(3), false);
 * assertEquals(isFloat(Infinity), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for a whole number, even one written as `3.0`.
 */
export function isFloat(value: unknown): value is number & Checked<"float"> {
  return Number.isFinite(value) && !Number.isInteger(value);
}
