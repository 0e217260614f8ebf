import type { Checked } from "./types.ts";

/** Node's buffer type where its types are loaded, else a marked `Uint8Array`. */
export type NodeBuffer = typeof globalThis extends
  { Buffer: { isBuffer(value: unknown): value is infer Instance } } ? Instance
  : Uint8Array & Checked<"buffer">;

/**
 * Tells whether a value is a Node.js buffer. Always false where the runtime has
 * no such global.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isBuffer } from "@scope/toolkit/predicate";
 *
 * assertEquals(isBuffer(new Uint8Array(1)), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for a plain `Uint8Array`.
 */
export function isBuffer(value: unknown): value is NodeBuffer {
  const host = globalThis as { Buffer?: { isBuffer(value: unknown): boolean } };
  return host.Buffer?.isBuffer(value) ?? false;
}
