import { badArgument, show } from "../_internal/assert_argument.ts";
import { cached } from "../_internal/bounded_cache.ts";
import { getOwn } from "../_internal/data_key.ts";

const FIELDS = {
  yyyy: "year",
  MM: "month",
  dd: "day",
  HH: "hours",
  mm: "minutes",
  ss: "seconds",
  SSS: "milliseconds",
  WK: "week",
} as const;

/** Text to copy, or a field to fill in. */
export type Piece = string | { field: typeof FIELDS[keyof typeof FIELDS] };

const patterns = new Map<string, readonly Piece[]>();

/** One or two quotes, a word in Latin letters, or a stretch of anything else. */
const PIECE = /''?|([\p{sc=Latin}\p{M}]+)|[^'\p{sc=Latin}]+/gu;

/**
 * A word that cannot pass for plain text: it holds a token, or is spelt like a
 * token of Moment, Unicode or .NET patterns (`YYYY`, `hh`, `a`, `EEE`, `Do`).
 */
const TOKEN_LIKE =
  /yy|YY|MM|dd|DD|HH|mm|ss|SSS|WK|^(?:[YyMDdHhmSsT]+|(?:D+|[dMQWwYy])o|[Hh]+[Aa]+|LTS?|P+p+|[Ww][Kk])$/;

function parseWord(word: string, pattern: string): Piece[] {
  // Whole runs of a letter, so that MMMM is not MM twice.
  const runs = word.match(/WK|y+|M+|d+|H+|m+|s+|S+|T+|[^]/g)!;
  if (runs.every((run) => run === "T" || getOwn(FIELDS, run))) {
    return runs.map((run) =>
      run === "T" ? run : { field: FIELDS[run as keyof typeof FIELDS] }
    );
  }
  const isOneLetter = /^[a-z]/i.test(word) && !word.replaceAll(word[0], "");
  if (isOneLetter || TOKEN_LIKE.test(word)) {
    badArgument(
      "pattern",
      `made of the tokens ${Object.keys(FIELDS).join(", ")} and 'quoted' ` +
        `text, but ${show(word)} is neither`,
      pattern,
      RangeError,
    );
  }
  return [word];
}

function parse(pattern: string): Piece[] {
  const pieces: Piece[] = [];
  let quoted = false;
  for (const [text, word] of pattern.matchAll(PIECE)) {
    if (text === "'") quoted = !quoted;
    else if (text === "''") pieces.push("'");
    else if (quoted || !word) pieces.push(text);
    else for (const piece of parseWord(word, pattern)) pieces.push(piece);
  }
  if (quoted) {
    badArgument(
      "pattern",
      "free of unclosed quotes (write '' for an apostrophe)",
      pattern,
      RangeError,
    );
  }
  return pieces;
}

/** Splits a pattern into pieces. The result is shared between calls. */
export function parsePattern(pattern: string): readonly Piece[] {
  return cached(patterns, pattern, parse);
}
