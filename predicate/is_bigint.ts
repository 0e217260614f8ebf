/**
 * Tells whether a value is a primitive bigint.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isBigInt } from "@scope/toolkit/predicate";
 *
 * assertEquals(isBigInt(1n), true);
 * assertEquals(isBigInt(1), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for a boxed bigint, and for a number however large.
 */
export function isBigInt(value: unknown): value is bigint {
  return typeof value === "bigint";
}
