import { isTypedArray as isAnyTypedArray } from "../../predicate/is_typed_array.ts";

/**
 * Whether a value is a typed array.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isTypedArray } from "@scope/toolkit/compat";
 *
 * assertEquals(isTypedArray(new Uint8Array(2)), true);
 * ```
 */
export function isTypedArray(value?: unknown): boolean {
  return isAnyTypedArray(value);
}
