/**
 * Tells whether a value is a primitive string.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isString } from "@scope/toolkit/predicate";
 *
 * assertEquals(isString("a"), true);
 * assertEquals(isString(Object("a")), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for a boxed string.
 */
export function isString(value: unknown): value is string {
  return typeof value === "string";
}
