import { assertOneOf } from "../_internal/assert_argument.ts";
import { checkNumber } from "./_assert.ts";

/** A unit of data size. */
export type DataUnit =
  | "bit"
  | "B"
  | "KB"
  | "MB"
  | "GB"
  | "TB"
  | "PB"
  | "EB"
  | "ZB"
  | "YB";

/** Whether a kilobyte is 1024 bytes (binary) or 1000 (decimal). */
export type DataUnitBase = "binary" | "decimal";

const UNITS: readonly DataUnit[] = [
  "bit",
  "B",
  "KB",
  "MB",
  "GB",
  "TB",
  "PB",
  "EB",
  "ZB",
  "YB",
];

/**
 * Converts a data size from one unit to another.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { convertDataUnit } from "@scope/toolkit/math";
 *
 * assertEquals(convertDataUnit(2048, "KB", "MB"), 2);
 * assertEquals(convertDataUnit(1.005, "KB", "B", "decimal"), 1005);
 * ```
 *
 * @throws {RangeError} If a unit or the base is unknown.
 */
export function convertDataUnit(
  value: number,
  from: DataUnit,
  to: DataUnit,
  base: DataUnitBase = "binary",
): number {
  checkNumber("value", value);
  assertOneOf("from", from, UNITS);
  assertOneOf("to", to, UNITS);
  assertOneOf("base", base, ["binary", "decimal"]);
  if (!Number.isFinite(value)) return value;
  const steps = Math.max(UNITS.indexOf(from), 1) -
    Math.max(UNITS.indexOf(to), 1);
  const bitFactor = (to === "bit" ? 8 : 1) / (from === "bit" ? 8 : 1);
  if (base === "binary") return value * (1024 ** steps * bitFactor);
  // Moving the point in the text is exact, where 1.005 * 1000 is not.
  const [mantissa, exponent] = value.toExponential().split("e");
  return Number(`${mantissa}e${Number(exponent) + 3 * steps}`) * bitFactor;
}
