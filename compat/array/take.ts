import type { List, Loose, Maybe } from "../_internal/types.ts";
import { toInteger } from "../lang/to_integer.ts";
import { sliceList } from "./_list.ts";

/** The count to use: 1 if there is none, or if the caller is a function like `map`. */
function countOf(n: unknown, guard: unknown): number {
  return guard || n === undefined ? 1 : toInteger(n);
}

/**
 * The first `n` items of a list, 1 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { take } from "@scope/toolkit/compat";
 *
 * assertEquals(take([1, 2, 3], 2), [1, 2]);
 * ```
 */
export function take<T>(array: Maybe<List<T>>, n?: number): T[];
export function take(array: Loose, n?: unknown, guard?: unknown): unknown[] {
  const length = array?.length;
  return length ? sliceList(array, 0, Math.max(countOf(n, guard), 0)) : [];
}

/**
 * The last `n` items of a list, 1 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { takeRight } from "@scope/toolkit/compat";
 *
 * assertEquals(takeRight([1, 2, 3], 2), [2, 3]);
 * ```
 */
export function takeRight<T>(array: Maybe<List<T>>, n?: number): T[];
export function takeRight(
  array: Loose,
  n?: unknown,
  guard?: unknown,
): unknown[] {
  const length = array?.length;
  return length
    ? sliceList(array, Math.max(length - countOf(n, guard), 0), length)
    : [];
}

/**
 * A list without its first `n` items, 1 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { drop } from "@scope/toolkit/compat";
 *
 * assertEquals(drop([1, 2, 3], 2), [3]);
 * ```
 */
export function drop<T>(array: Maybe<List<T>>, n?: number): T[];
export function drop(array: Loose, n?: unknown, guard?: unknown): unknown[] {
  const length = array?.length;
  return length ? sliceList(array, Math.max(countOf(n, guard), 0), length) : [];
}

/**
 * A list without its last `n` items, 1 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { dropRight } from "@scope/toolkit/compat";
 *
 * assertEquals(dropRight([1, 2, 3], 2), [1]);
 * ```
 */
export function dropRight<T>(array: Maybe<List<T>>, n?: number): T[];
export function dropRight(
  array: Loose,
  n?: unknown,
  guard?: unknown,
): unknown[] {
  const length = array?.length;
  return length
    ? sliceList(array, 0, Math.max(length - countOf(n, guard), 0))
    : [];
}
