/**
 * The only reasons for which a result may differ from lodash's. Each is a
 * heading of docs/lodash.md, which a test checks.
 */
export const DIFFERENCES = [
  "Shared prototypes are never written to",
  "`omit` does not change its input",
  "Deep data does not overflow the stack",
] as const;

export type Difference = typeof DIFFERENCES[number];
