import { badNumber } from "../_internal/assert_argument.ts";
import { UNITS } from "./_duration_units.ts";

/** The digits after the point, taken from text as `value % 1` adds noise. */
function fractionDigits(value: number): string {
  const [digits, exponent] = String(value).split("e-");
  return exponent
    ? "0".repeat(+exponent - 1) + digits.replace(".", "")
    : digits.split(".")[1] ?? "";
}

/**
 * Writes milliseconds as text such as `"1h 30m"`, in units up to weeks.
 *
 * Nothing is rounded, so `parseDuration` gives the same number back. Units that
 * count zero are left out, and 0 is `"0ms"`. A minus sign covers the whole text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatDuration } from "@scope/toolkit/date";
 *
 * assertEquals(formatDuration(5_400_000), "1h 30m");
 * assertEquals(formatDuration(-1250.5), "-1s 250.5ms");
 * ```
 *
 * @throws {RangeError} If `ms` is `NaN` or beyond ±`Number.MAX_SAFE_INTEGER`.
 */
export function formatDuration(ms: number): string {
  if (typeof ms !== "number" || !(Math.abs(ms) <= Number.MAX_SAFE_INTEGER)) {
    badNumber("ms", "a number within ±Number.MAX_SAFE_INTEGER", ms);
  }
  const fraction = fractionDigits(Math.abs(ms));
  const parts: string[] = [];
  let left = Math.trunc(Math.abs(ms));
  for (const [symbol, size] of UNITS) {
    const count = (left - left % size) / size;
    left %= size;
    if (size === 1 && fraction) parts.push(`${count}.${fraction}${symbol}`);
    else if (count) parts.push(count + symbol);
  }
  return (ms < 0 ? "-" : "") + (parts.join(" ") || "0ms");
}
