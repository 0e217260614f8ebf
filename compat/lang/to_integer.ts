import { toFinite } from "./to_finite.ts";

/**
 * Converts a value to a finite whole number, rounding toward zero.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toInteger } from "@scope/toolkit/compat";
 *
 * assertEquals(toInteger("3.7"), 3);
 * ```
 */
export function toInteger(value?: unknown): number {
  const number = toFinite(value);
  return number % 1 ? number - number % 1 : number;
}
