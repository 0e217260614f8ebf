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
 */
export function isNull(value: unknown): value is null {
  return value === null;
}
