import { assertString, badArgument } from "../_internal/assert_argument.ts";
import { cached } from "../_internal/bounded_cache.ts";

/** Gives how many milliseconds a zone is ahead of UTC at a timestamp. */
export type Zone = (time: number) => number;

const zones = new Map<string, Zone>();

/** Reads `+05:30`, `-0800`, `+09` or `-07:52:58`. Other text gives `NaN`. */
export function parseOffset(text: string): number {
  const match = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/
    .exec(text);
  if (!match) return NaN;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  return ((+hours * 60 + +minutes) * 60 + +seconds) *
    (sign === "-" ? -1000 : 1000);
}

function createZone(timeZone: string): Zone {
  // Node 20's Intl takes no fixed offsets.
  const fixed = parseOffset(timeZone);
  if (!Number.isNaN(fixed)) return () => fixed;
  let formatter: Intl.DateTimeFormat;
  try {
    formatter = new Intl.DateTimeFormat("en-US", {
      timeZone,
      timeZoneName: "longOffset",
    });
  } catch {
    badArgument(
      "timeZone",
      `a name such as "Asia/Kolkata" or an offset such as "+05:30"`,
      timeZone,
      RangeError,
    );
  }
  // Only the offset is taken from Intl, whose years have eras and whose
  // calendar turns Julian before 1582 in some runtimes.
  return (time) => parseOffset(formatter.format(time).split("GMT")[1] || "+00");
}

/** Looks up a time zone. Its `Intl` formatter, slow to make, is made once. */
export function getZone(timeZone: string): Zone {
  assertString("timeZone", timeZone);
  return cached(zones, timeZone, createZone);
}
