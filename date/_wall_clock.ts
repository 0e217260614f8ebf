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

/** 400 years in milliseconds, after which dates and weekdays repeat. */
const CYCLE = 12_622_780_800_000;

/** The clock at a timestamp, in a place `offset` milliseconds ahead of UTC. */
export function clockAt(time: number, offset: number): WallClock {
  // Near the ends of Date's range, adding the offset would leave it.
  const cycles = Math.trunc(time / CYCLE);
  const date = new Date(time - cycles * CYCLE + offset);
  return {
    year: date.getUTCFullYear() + cycles * 400,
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
