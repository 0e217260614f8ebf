// The units of fixed length, in milliseconds.
export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
export const WEEK = 604_800_000;

/** A unit of time. */
export interface Unit {
  /** How `formatDuration` writes it. */
  symbol: string;
  /** Its length in milliseconds. */
  ms: number;
  /** Matches each name that `parseDuration` takes for it. */
  names: RegExp;
}

/** The units of fixed length, longest first. */
export const UNITS: readonly Unit[] = [
  { symbol: "w", ms: WEEK, names: /^(w|wks?|weeks?)$/i },
  { symbol: "d", ms: DAY, names: /^(d|days?)$/i },
  { symbol: "h", ms: HOUR, names: /^(h|hrs?|hours?)$/i },
  { symbol: "m", ms: MINUTE, names: /^(m|mins?|minutes?)$/i },
  { symbol: "s", ms: SECOND, names: /^(s|secs?|seconds?)$/i },
  {
    symbol: "ms",
    ms: 1,
    names: /^(ms|msecs?|millis|millisecs?|milliseconds?)$/i,
  },
];
