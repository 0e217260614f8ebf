/**
 * Whether a value is `null`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNull } from "@scope/toolkit/compat";
 *
 * assertEquals(isNull(undefined), false);
 * ```
 */
export function isNull(value?: unknown): value is null {
  return value === null;
}
