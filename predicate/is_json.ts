import type { Checked } from "./types.ts";

/**
 * Tells whether a value is a string that `JSON.parse` accepts.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isJSON } from "@scope/toolkit/predicate";
 *
 * assertEquals(isJSON('{"a":1}'), true);
 * assertEquals(isJSON("{a:1}"), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `true` for the text of any JSON value, such as `"1"` or `"null"`.
 */
export function isJSON(value: unknown): value is string & Checked<"json text"> {
  if (typeof value !== "string") return false;
  try {
    JSON.parse(value);
    return true;
  } catch {
    return false;
  }
}
