/**
 * Tells whether a value is a primitive number, `NaN` and the infinities
 * included.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNumber } from "@scope/toolkit/predicate";
 *
 * assertEquals(isNumber(1.5), true);
 * assertEquals(isNumber(NaN), true);
 * assertEquals(isNumber("1"), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for a boxed number, a bigint or a numeric string.
 */
export function isNumber(value: unknown): value is number {
  return typeof value === "number";
}
