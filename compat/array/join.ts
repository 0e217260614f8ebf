import type { List, Maybe } from "../_internal/types.ts";

/**
 * Joins the items of a list into text, with commas by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { join } from "@scope/toolkit/compat";
 *
 * assertEquals(join(["a", "b"], "~"), "a~b");
 * ```
 */
export function join(array: Maybe<List<unknown>>, separator?: string): string {
  return array === null || array === undefined
    ? ""
    : Array.prototype.join.call(array, separator);
}
