import { badNumber } from "../_internal/assert_argument.ts";
import { checkNumber } from "./_assert.ts";
import { POWERS_OF_TEN, toDecimal } from "./_decimal.ts";

/**
 * Rounds a number to `precision` decimals, going by the digits that it prints
 * as.
 *
 * A negative precision rounds to tens, hundreds and so on. As with
 * `Math.round`, a half goes up, towards `Infinity`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { round } from "@scope/toolkit/math";
 *
 * assertEquals(round(1.005, 2), 1.01);
 * assertEquals(round(1250, -2), 1300);
 * ```
 *
 * @throws {RangeError} If `precision` is not an integer.
 */
export function round(value: number, precision: number = 0): number {
  checkNumber("value", value);
  if (!Number.isInteger(precision)) {
    badNumber("precision", "an integer", precision);
  }
  if (precision === 0) return Math.round(value);
  if (precision > 0 && precision < POWERS_OF_TEN.length) {
    // Well away from a half, binary error cannot change the outcome, which
    // saves the trip through text.
    const scaled = value * POWERS_OF_TEN[precision];
    const rounded = Math.round(scaled);
    if (Math.abs(scaled) < 1e12 && Math.abs(scaled - rounded) < 0.499) {
      return rounded / POWERS_OF_TEN[precision];
    }
  }
  return Number.isFinite(value) ? roundDigits(value, precision) : value;
}

function roundDigits(value: number, precision: number): number {
  const { digits, places } = toDecimal(value);
  if (places <= precision) return value;
  const keep = digits.length - (places - precision);
  if (keep < 0) return value * 0;
  const rest = digits.slice(keep);
  const carry = value < 0 ? rest > "5" : rest >= "5";
  // Sixteen digits can be more than a number holds exactly.
  const kept = BigInt(digits.slice(0, keep)) + BigInt(carry);
  return Math.sign(value) * Number(`${kept}e${-precision}`);
}
