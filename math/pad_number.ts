import {
  assertElementCount,
  assertNonNegativeInteger,
} from "../_internal/assert_argument.ts";
import { assertFinite } from "./_assert.ts";
import { toDecimal } from "./_decimal.ts";

/**
 * Writes a number with leading zeros, so that it has at least `width` digits
 * before the point. A minus sign goes first and does not count.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { padNumber } from "@scope/toolkit/math";
 *
 * assertEquals(padNumber(5), "05");
 * assertEquals(padNumber(-7.5, 3), "-007.5");
 * assertEquals([1, 10].map(padNumber), ["01", "10"]);
 * ```
 *
 * @throws {RangeError} If `value` is not finite, or `width` is not an integer
 * from 0 to 50 million.
 */
export function padNumber(value: number, width: number = 2): string {
  // As a callback of `map`, it gets an index that is not meant as a width.
  if (arguments.length > 2) width = 2;
  assertFinite("value", value);
  assertNonNegativeInteger("width", width);
  assertElementCount("width", width);
  let text = String(Math.abs(value));
  if (text.includes("e")) {
    const { digits, places } = toDecimal(value);
    text = places > 0
      ? `0.${digits.padStart(places, "0")}`
      : digits + "0".repeat(-places);
  }
  const point = text.indexOf(".");
  return (value < 0 ? "-" : "") +
    text.padStart(point < 0 ? width : width + text.length - point, "0");
}
