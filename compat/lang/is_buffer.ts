import { isBuffer as isNodeBuffer } from "../../predicate/is_buffer.ts";

/**
 * Whether a value is a Node.js buffer.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isBuffer } from "@scope/toolkit/compat";
 *
 * assertEquals(isBuffer(new Uint8Array(2)), false);
 * ```
 */
export function isBuffer(value?: unknown): boolean {
  return isNodeBuffer(value);
}
