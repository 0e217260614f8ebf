/**
 * Tells whether a value is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNil } from "@scope/toolkit/predicate";
 *
 * assertEquals(isNil(null), true);
 * assertEquals(isNil(0), false);
 * ```
 */
export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
