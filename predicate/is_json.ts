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
