import { toInteger } from "../lang/to_integer.ts";
import { toNumber } from "../lang/to_number.ts";
import { textOf } from "../lang/to_string.ts";

/** With more places, a safe integer would shift to Infinity. */
const MAX_PLACES = 292;

/** Moves the decimal point in the number's text, where no binary error creeps in. */
function shift(value: number, places: number): number {
  const text = textOf(value);
  const at = text.indexOf("e");
  if (at < 0) return Number(`${text}e${places}`);
  const exponent = Number(text.slice(at + 1));
  return Number(`${text.slice(0, at)}e${exponent + places}`);
}

function roundWith(
  toWhole: (value: number) => number,
  value: unknown,
  precision: unknown,
): number {
  const number = toNumber(value);
  const places = Math.min(toInteger(precision), MAX_PLACES);
  return places && Number.isFinite(number)
    ? shift(toWhole(shift(number, places)), -places)
    : toWhole(number);
}

/**
 * Rounds to `precision` decimal places. A negative precision rounds to tens,
 * hundreds and so on.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { round } from "@scope/toolkit/compat";
 *
 * assertEquals(round(1.005, 2), 1.01);
 * assertEquals(round(4060, -2), 4100);
 * ```
 */
export function round(value: number, precision?: number): number {
  return roundWith(Math.round, value, precision);
}

/**
 * Rounds up to `precision` decimal places.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ceil } from "@scope/toolkit/compat";
 *
 * assertEquals(ceil(6.004, 2), 6.01);
 * ```
 */
export function ceil(value: number, precision?: number): number {
  return roundWith(Math.ceil, value, precision);
}

/**
 * Rounds down to `precision` decimal places.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { floor } from "@scope/toolkit/compat";
 *
 * assertEquals(floor(0.046, 2), 0.04);
 * ```
 */
export function floor(value: number, precision?: number): number {
  return roundWith(Math.floor, value, precision);
}
