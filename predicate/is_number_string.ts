import type { Checked } from "./types.ts";

/**
 * Tells whether a value is a string of one or more of the digits 0 to 9. A
 * sign, a point or a space makes it false.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNumberString } from "@scope/toolkit/predicate";
 *
 * assertEquals(isNumberString("007"), true);
 * assertEquals(isNumberString("-1.5"), false);
 * assertEquals(isNumberString(""), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for a number, and for the digits of other scripts.
 */
export function isNumberString(
  value: unknown,
): value is string & Checked<"digits"> {
  return typeof value === "string" && value !== "" && !/\D/.test(value);
}
