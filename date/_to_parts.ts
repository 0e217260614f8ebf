import { assertString, badArgument } from "../_internal/assert_argument.ts";
import type { WallClock } from "./_wall_clock.ts";
import type { DateParts, WeekNames } from "./types.ts";

const ENGLISH = [
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
];

function weekName(names: WeekNames, weekday: number): string {
  if (names === "en") return ENGLISH[weekday];
  if (names === "zh") return "日一二三四五六"[weekday];
  if (typeof names !== "object" || !names) {
    badArgument(
      "weekNames",
      `"en", "zh" or a table of seven names`,
      names,
      typeof names === "string" ? RangeError : TypeError,
    );
  }
  // A gap in the table is reported today, not on the day that needs it.
  for (let i = 0; i < 7; i++) assertString(`weekNames[${i}]`, names[i]);
  return names[weekday];
}

/** Writes a non-negative integer with at least `width` digits. */
export function pad(value: number, width = 2): string {
  return String(value).padStart(width, "0");
}

/** Writes each field of a clock as text. */
export function toParts(clock: WallClock, names: WeekNames = "en"): DateParts {
  return {
    year: (clock.year < 0 ? "-" : "") + pad(Math.abs(clock.year), 4),
    month: pad(clock.month),
    day: pad(clock.day),
    hours: pad(clock.hours),
    minutes: pad(clock.minutes),
    seconds: pad(clock.seconds),
    week: weekName(names, clock.weekday),
    weekNum: clock.weekday,
  };
}
