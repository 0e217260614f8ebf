/**
 * Tells whether a value is `null`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNull } from "@scope/toolkit/predicate";
 *
 * assertEquals(isNull(null), true);
 * assertEquals(isNull(undefined), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for `undefined`.
 */
export function isNull(value: unknown): value is null {
  return value === null;
}
