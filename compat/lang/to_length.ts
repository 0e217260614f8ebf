import { toInteger } from "./to_integer.ts";

/**
 * Converts a value to a whole number that can be an array's length.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toLength } from "@scope/toolkit/compat";
 *
 * assertEquals(toLength(-2), 0);
 * ```
 */
export function toLength(value?: unknown): number {
  return Math.max(0, Math.min(toInteger(value), 2 ** 32 - 1));
}
