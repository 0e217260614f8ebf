/**
 * Tells whether a value is `undefined`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isUndefined } from "@scope/toolkit/predicate";
 *
 * assertEquals(isUndefined(undefined), true);
 * assertEquals(isUndefined(null), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for `null`.
 */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}
