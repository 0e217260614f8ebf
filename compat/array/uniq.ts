import { toIteratee } from "../_internal/iteratee.ts";
import type {
  Comparator,
  List,
  Maybe,
  ValueIteratee,
} from "../_internal/types.ts";
import { distinct, distinctBy, distinctWith } from "./_distinct.ts";

/**
 * The first of each value in a list.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { uniq } from "@scope/toolkit/compat";
 *
 * assertEquals(uniq([2, 1, 2]), [2, 1]);
 * ```
 */
export function uniq<T>(array: Maybe<List<T>>): T[] {
  return array?.length ? distinct(array) : [];
}

/**
 * The first item for each result of an iteratee.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { uniqBy } from "@scope/toolkit/compat";
 *
 * assertEquals(uniqBy([2.1, 1.2, 2.3], Math.floor), [2.1, 1.2]);
 * ```
 */
export function uniqBy<T>(
  array: Maybe<List<T>>,
  iteratee?: ValueIteratee<T>,
): T[] {
  return array?.length ? distinctBy(array, toIteratee(iteratee, 2)) : [];
}

/**
 * The items that a comparator matches with no item kept before them.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { uniqWith } from "@scope/toolkit/compat";
 *
 * assertEquals(uniqWith([1, -1, 2], (a, b) => a === -b), [1, 2]);
 * ```
 */
export function uniqWith<T>(
  array: Maybe<List<T>>,
  comparator?: Comparator<T>,
): T[] {
  if (typeof comparator !== "function") return uniq(array);
  return array?.length ? distinctWith(array, comparator) : [];
}
