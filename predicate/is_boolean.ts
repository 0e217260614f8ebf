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
 */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}
