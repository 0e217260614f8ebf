import { isBuiltin } from "./_is_builtin.ts";

/**
 * Whether a value is an `ArrayBuffer`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isArrayBuffer } from "@scope/toolkit/compat";
 *
 * assertEquals(isArrayBuffer(new ArrayBuffer(2)), true);
 * ```
 */
export function isArrayBuffer(value?: unknown): value is ArrayBuffer {
  return isBuiltin(value, ArrayBuffer, "byteLength");
}
