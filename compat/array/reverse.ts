import type { List, Loose, Maybe } from "../_internal/types.ts";

/**
 * Reverses an array in place.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { reverse } from "@scope/toolkit/compat";
 *
 * assertEquals(reverse([1, 2, 3]), [3, 2, 1]);
 * ```
 */
export function reverse<L extends Maybe<List<unknown>>>(array: L): L {
  return array === null || array === undefined
    ? array
    : Array.prototype.reverse.call(array) as Loose;
}
