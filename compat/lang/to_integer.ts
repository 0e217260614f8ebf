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
  // `Math.trunc` would give -0 for -0.5, where lodash gives 0.
  const fraction = number % 1;
  return fraction === 0 ? number : number - fraction;
}
