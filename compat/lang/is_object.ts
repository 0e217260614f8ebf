/**
 * Whether a value is an object or a function.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isObject } from "@scope/toolkit/compat";
 *
 * assertEquals(isObject([]), true);
 * ```
 */
export function isObject(value?: unknown): value is object {
  return typeof value === "object"
    ? value !== null
    : typeof value === "function";
}
