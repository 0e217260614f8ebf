import { toFinite } from "../lang/to_finite.ts";
import { toNumber } from "../lang/to_number.ts";

/**
 * Whether a number is at least `start` and below `end`. One bound alone is the
 * end of a range from 0, and bounds in the wrong order are swapped.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { inRange } from "@scope/toolkit/compat";
 *
 * assertEquals(inRange(3, 2, 4), true);
 * assertEquals(inRange(2, 2), false);
 * ```
 */
export function inRange(value: number, start: number, end?: number): boolean {
  const a = toFinite(start);
  const b = toFinite(end);
  const number = toNumber(value);
  return a < b ? number >= a && number < b : number >= b && number < a;
}
