import type { List, Maybe } from "../_internal/types.ts";
import { eq } from "../lang/eq.ts";
import { positionOf, searchEnd, searchStart } from "./_search.ts";

/**
 * The first position of a value in a list, or -1. It finds `NaN` too.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { indexOf } from "@scope/toolkit/compat";
 *
 * assertEquals(indexOf([1, NaN, 1], NaN), 1);
 * ```
 */
export function indexOf<T>(
  array: Maybe<List<T>>,
  value: T,
  fromIndex?: number,
): number {
  const length = array?.length;
  return length ? positionOf(array, value, searchStart(fromIndex, length)) : -1;
}

/**
 * The last position of a value in a list, or -1. As in lodash, a search for
 * `undefined` with no `fromIndex` finds it just past the end.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lastIndexOf } from "@scope/toolkit/compat";
 *
 * assertEquals(lastIndexOf([1, 2, 1], 1), 2);
 * ```
 */
export function lastIndexOf<T>(
  array: Maybe<List<T>>,
  value: T,
  fromIndex?: number,
): number {
  const length = array?.length;
  if (!length) return -1;
  const end = fromIndex === undefined ? +length : searchEnd(fromIndex, length);
  for (let i = end; i >= 0; i--) if (eq(array[i], value)) return i;
  return -1;
}
