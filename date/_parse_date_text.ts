import { badArgument } from "../_internal/assert_argument.ts";
import { parseOffset } from "./_time_zone.ts";

/** A date as written in text. */
export interface WrittenDate {
  /** The timestamp that the written date and time would have in UTC. */
  time: number;
  /** Milliseconds ahead of UTC, if the text says. */
  offset: number | undefined;
}

const DATE_TEXT =
  /^(\d{4}|[+-]\d{4,6})([-/])(\d\d?)\2(\d\d?)(?:(?:T|\s+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Reads year-first text. `Date.parse` would guess, and roll days over. */
export function parseDateText(text: string): WrittenDate {
  function refuse(expected: string): never {
    badArgument("date", expected, text, RangeError);
  }
  function field(name: string, digits = "0", min: number, max: number): number {
    if (+digits < min || +digits > max) {
      refuse(`a real date, but ${name} ${digits} is outside ${min} to ${max}`);
    }
    return +digits;
  }

  const trimmed = text.trim();
  const match = DATE_TEXT.exec(trimmed) ?? refuse(
    /^\d\d?[-/.]\d\d?[-/.]\d/.test(trimmed)
      ? "year-first text with a four-digit year, as any other order of day and month is ambiguous"
      : `year-first text such as "2024-03-15", "2024/3/15 15:30" or "2024-03-15T15:30:45+05:30"`,
  );
  const [, year, , month, day, hours, minutes, seconds, fraction = "", zone] =
    match;

  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  const date = new Date(0);
  const monthIndex = field("month", month, 1, 12) - 1;
  date.setUTCFullYear(2000 + +year % 400, monthIndex + 1, 0);
  const lastDay = date.getUTCDate();
  date.setUTCFullYear(+year, monthIndex, field("day", day, 1, lastDay));
  const time = date.setUTCHours(
    field("hour", hours, 0, 23),
    field("minute", minutes, 0, 59),
    field("second", seconds, 0, 59),
    +fraction.slice(0, 3).padEnd(3, "0"),
  );

  const offset = zone ? /^[+-]/.test(zone) ? parseOffset(zone) : 0 : undefined;
  if (Number.isNaN(offset)) {
    refuse(`a real date, but offset ${zone} is outside -23:59 to +23:59`);
  }
  if (Number.isNaN(new Date(time - (offset ?? 0)).getTime())) {
    refuse("within the range of a Date");
  }
  return { time, offset };
}
