/**
 * Tells whether a value is a primitive boolean.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isBoolean } from "@scope/toolkit/predicate";
 *
 * assertEquals(isBoolean(false), true);
 * assertEquals(isBoolean(0), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `true` for `true` and `false` alone, and not for a boxed one.
 */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}
