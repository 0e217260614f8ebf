import type { Checked } from "./types.ts";

/**
 * Tells whether a value is a primitive number with no fraction.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isInteger } from "@scope/toolkit/predicate";
 *
 * assertEquals(isInteger(3), true);
 * assertEquals(isInteger(3.5), false);
 * assertEquals(isInteger("3"), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `true` also beyond the safe range, as for `2 ** 53`.
 */
export function isInteger(
  value: unknown,
): value is number & Checked<"integer"> {
  return Number.isInteger(value);
}
