/**
 * Whether a value is `undefined`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isUndefined } from "@scope/toolkit/compat";
 *
 * assertEquals(isUndefined(null), false);
 * ```
 */
export function isUndefined(value?: unknown): value is undefined {
  return value === undefined;
}
