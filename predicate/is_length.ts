import type { Checked } from "./types.ts";

/**
 * Tells whether a value is a safe integer of 0 or more, as a `length` is.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isLength } from "@scope/toolkit/predicate";
 *
 * assertEquals(isLength(0), true);
 * assertEquals(isLength(-1), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for a fraction, `Infinity` or a numeric string.
 */
export function isLength(value: unknown): value is number & Checked<"length"> {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
