import { pathReader } from "../_internal/path.ts";
import type { Loose } from "../_internal/types.ts";

function contains(value: Loose, part: Loose): boolean {
  if (typeof part !== "object" || !part) return Object.is(value, part);
  return Object.keys(part).every((key) => contains(value?.[key], part[key]));
}

/** Makes a test for values that hold everything in `source`, which it does not copy. */
export function matcher(source: unknown): (value: unknown) => boolean {
  return (value) => contains(value, source);
}

/** Makes a test for values that match `expected` at `path`. */
export function propertyMatcher(
  path: unknown,
  expected: unknown,
): (value: unknown) => boolean {
  const read = pathReader(path);
  return (value) => contains(read(value), expected);
}
