/** A unit's symbol, its length in milliseconds, and all its spellings. */
export type Unit = readonly [symbol: string, ms: number, spellings: RegExp];

/** The units of fixed length, longest first. */
export const UNITS: readonly Unit[] = [
  ["w", 604_800_000, /^(w|wks?|weeks?)$/i],
  ["d", 86_400_000, /^(d|days?)$/i],
  ["h", 3_600_000, /^(h|hrs?|hours?)$/i],
  ["m", 60_000, /^(m|mins?|minutes?)$/i],
  ["s", 1000, /^(s|secs?|seconds?)$/i],
  ["ms", 1, /^(ms|msecs?|millis|millisecs?|milliseconds?)$/i],
];
