/**
 * Whether a value is not `null` and its `typeof` is "object".
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isObjectLike } from "@scope/toolkit/compat";
 *
 * assertEquals(isObjectLike([]), true);
 * ```
 */
export function isObjectLike(value?: unknown): boolean {
  return typeof value === "object" && value !== null;
}
