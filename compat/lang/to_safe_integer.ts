import { toInteger } from "./to_integer.ts";

/**
 * Converts a value to a whole number within the safe range.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toSafeInteger } from "@scope/toolkit/compat";
 *
 * assertEquals(toSafeInteger(Infinity), Number.MAX_SAFE_INTEGER);
 * ```
 */
export function toSafeInteger(value?: unknown): number {
  const limit = Number.MAX_SAFE_INTEGER;
  return Math.max(-limit, Math.min(toInteger(value), limit));
}
