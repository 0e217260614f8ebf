import { toNumber } from "./to_number.ts";

/**
 * Converts a value to a finite number.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toFinite } from "@scope/toolkit/compat";
 *
 * assertEquals(toFinite(Infinity), Number.MAX_VALUE);
 * ```
 */
export function toFinite(value?: unknown): number {
  if (!value) return value === 0 ? value : 0;
  const number = toNumber(value);
  if (Number.isNaN(number)) return 0;
  return Math.max(-Number.MAX_VALUE, Math.min(number, Number.MAX_VALUE));
}
