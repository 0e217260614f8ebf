import {
  assertString,
  badArgument,
  show,
} from "../_internal/assert_argument.ts";
import { type Unit, UNITS } from "./_duration_units.ts";

/** One amount, such as "1.5 Hours". */
interface Term {
  whole: string;
  fraction: string;
  name: string;
  unit: Unit;
}

/** Bounds the exact arithmetic. `formatDuration` writes 330 at most. */
const MAX_LENGTH = 1000;

/** A number, its unit if it has one, and what joins them to the next number. */
const TERM =
  /^(?=\.?\d)(\d*)(?:\.(\d+))?\s*(\p{L}*)\.?(?:(?:\s*,)?\s+and\s+(?=.)|\s*,\s*(?=.)|\s*)/iu;

function refuse(text: string, cause: string): never {
  badArgument(
    "text",
    `a duration such as "1h 30m", but ${cause}`,
    text,
    RangeError,
  );
}

function findUnit(text: string, name: string): Unit {
  return UNITS.find((unit) => unit[2].test(name)) ?? refuse(
    text,
    /^(mos?|mons?|mths?|months?|y|yrs?|years?)$/i.test(name)
      ? "months and years vary in length"
      : `${show(name)} is not a unit (use w, d, h, m, s or ms)`,
  );
}

function readTerms(text: string): Term[] {
  const terms: Term[] = [];
  let rest = text.trim().replace(/^[+-]\s*/, "");
  if (!rest) refuse(text, "it has no amount");
  if (/\d,\d/.test(rest)) {
    refuse(text, "a comma between digits may mark decimals or thousands");
  }
  if (/\p{L}\.\d/u.test(rest)) {
    refuse(text, "a point after a unit may end the unit or start a fraction");
  }
  while (rest) {
    const [read, whole, fraction = "", name] = TERM.exec(rest) ?? refuse(
      text,
      /^[+-]/.test(rest)
        ? "a sign may only come first"
        : `${show(rest)} does not start with a number`,
    );
    if (!name) refuse(text, `${show(read.trim())} has no unit`);
    const unit = findUnit(text, name);
    if (terms.some((term) => term.unit === unit)) {
      refuse(text, `the unit ${show(unit[0])} comes twice`);
    }
    terms.push({ whole, fraction, name, unit });
    rest = rest.slice(read.length);
  }
  return terms;
}

/**
 * Reads text such as `"1h 30m"`, `"1.5 Hours"` or `"250ms"` as milliseconds.
 *
 * The units are weeks, days (of 24 hours), hours, minutes, seconds and
 * milliseconds, short or long (`h`, `hr`, `hours`), in any letter case. Spaces,
 * commas or "and" may join the amounts, and a leading sign covers them all.
 * Decimals are exact: `"1.1s"` is 1100. A capital `M` often means months, so it
 * counts as minutes only after hours or before seconds, as in `"1H 30M"`.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { parseDuration } from "@scope/toolkit/date";
 *
 * assertEquals(parseDuration("1h 30m"), 5_400_000);
 * assertEquals(parseDuration("2 Minutes and 1.5 seconds"), 121_500);
 * assertThrows(() => parseDuration("1 month"), RangeError, "vary in length");
 * ```
 *
 * @throws {RangeError} With the cause, for any other text: months and years, a
 * number with no unit, a comma between digits (`1,5h`), a repeated unit, a
 * total beyond ±`Number.MAX_SAFE_INTEGER`, or over 1,000 characters.
 */
export function parseDuration(text: string): number {
  assertString("text", text);
  if (text.length > MAX_LENGTH) refuse(text, "it is over 1,000 characters");
  const terms = readTerms(text);
  // Summed as scaled integers and rounded once: 1.1 * 3600000 is not whole.
  const scale = Math.max(...terms.map((term) => term.fraction.length));
  let total = 0n;
  terms.forEach(({ whole, fraction, name, unit }, i) => {
    if (
      name === "M" && terms[i - 1]?.unit[0] !== "h" &&
      terms[i + 1]?.unit[0] !== "s"
    ) refuse(text, `"M" may mean months or minutes (write "m" or "min")`);
    total += BigInt(whole + fraction.padEnd(scale, "0")) * BigInt(unit[1]);
  });
  const ms = Number(`${total}e-${scale}`);
  if (ms > Number.MAX_SAFE_INTEGER) {
    refuse(text, "it is too long to count exactly in milliseconds");
  }
  return ms && text.trim()[0] === "-" ? -ms : ms;
}
