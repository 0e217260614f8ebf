import { sortItems } from "./_ordering.ts";
import type { SortCriterion } from "./types.ts";

/**
 * Sorts a copy of an array in ascending order, by one or more keys or by the
 * items themselves.
 *
 * The sort is stable, and reads each key once. Keys are compared with `<`, so
 * give each criterion keys of one type; for text that people read, see
 * `sortByLocale`. `null`, `undefined`, `NaN` and invalid dates go last.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sortBy } from "@scope/toolkit/array";
 *
 * assertEquals(sortBy([10, null, 9]), [9, 10, null]);
 * assertEquals(sortBy(["bb", "c", "aa"], ["length", (s) => s]), ["c", "aa", "bb"]);
 * ```
 *
 * @throws {TypeError} If a criterion is neither a property name nor a function.
 */
export function sortBy<T>(
  items: readonly T[],
  criteria: SortCriterion<T> | readonly SortCriterion<T>[] = (item) => item,
): T[] {
  return sortItems(items, Array.isArray(criteria) ? criteria : [criteria]);
}
