/** What a calendar and a clock show, with no time zone. */
export interface WallClock {
  /** As in ISO 8601: 0 is 1 BC, and -1 is 2 BC. */
  year: number;
  /** From 1. */
  month: number;
  day: number;
  hours: number;
  minutes: number;
  seconds: number;
  milliseconds: number;
  /** From 0, which is Sunday. */
  weekday: number;
}

/** A `Date` reaches this many milliseconds from 1970, either way. */
export const MAX_TIMESTAMP = 8.64e15;

/** Dates and weekdays repeat after this many years, or milliseconds. */
const CYCLE_YEARS = 400;
const CYCLE = 12_622_780_800_000;

/** Whether a `Date` can hold a number of milliseconds. */
export function isTimestamp(time: number): boolean {
  return Math.abs(time) <= MAX_TIMESTAMP;
}

/** When a day starts in UTC, in any year. Month 13 is the next January. */
export function startOfDay(year: number, month: number, day: number): number {
  // Date.UTC takes the years 0 to 99 for 1900 to 1999, and has a limited range,
  // so it is given the same year of the cycle that starts in 2000.
  const cycles = Math.floor((year - 2000) / CYCLE_YEARS);
  return Date.UTC(year - cycles * CYCLE_YEARS, month - 1, day) + cycles * CYCLE;
}

/** The clock at a timestamp, in a place `offset` milliseconds ahead of UTC. */
export function clockAt(time: number, offset: number): WallClock {
  // Near the ends of Date's range, adding the offset would leave it.
  const cycles = Math.trunc(time / CYCLE);
  const date = new Date(time - cycles * CYCLE + offset);
  return {
    year: date.getUTCFullYear() + cycles * CYCLE_YEARS,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hours: date.getUTCHours(),
    minutes: date.getUTCMinutes(),
    seconds: date.getUTCSeconds(),
    milliseconds: date.getUTCMilliseconds(),
    weekday: date.getUTCDay(),
  };
}

/** The clock at a timestamp, in the runtime's own time zone. */
export function localClockAt(time: number): WallClock {
  // getTimezoneOffset is no shortcut: it drops the seconds of old offsets.
  const date = new Date(time);
  return {
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hours: date.getHours(),
    minutes: date.getMinutes(),
    seconds: date.getSeconds(),
    milliseconds: date.getMilliseconds(),
    weekday: date.getDay(),
  };
}
