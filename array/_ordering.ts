import { assertArray, badArgument } from "../_internal/assert_argument.ts";
import { sortIndices } from "../_internal/sort_indices.ts";
import type { SortCriterion } from "./types.ts";

// The one ordering behind sortBy, orderBy, rank and the binary searches.

/**
 * What {@link readKey} gives. It is any primitive at run time: `number` only
 * lets `<` type-check.
 */
export type SortKey = number;

/**
 * Reads an item's key. A date is unwrapped here rather than in each comparison,
 * and `null` becomes `undefined`, which `<` does not take for 0.
 */
export function readKey<T>(item: T, criterion: SortCriterion<T>): SortKey {
  return (typeof criterion === "function" ? criterion(item) : item?.[criterion])
    ?.valueOf() as SortKey;
}

/** Orders two keys by `<`. Missing keys go last for either `sign`. */
export function compareKeys(a: SortKey, b: SortKey, sign = 1): number {
  // Only a missing key is not even `>=` itself.
  return a < b ? -sign : a > b ? sign : +(b >= b) - +(a >= a);
}

/** Sorts a copy by each criterion in turn. A sign of -1 makes one descend. */
export function sortItems<T>(
  items: readonly T[],
  criteria: readonly SortCriterion<T>[],
  signs: readonly number[],
): T[] {
  assertArray("items", items);
  const columns = criteria.map((criterion) => {
    // This refuses objects, nullish values and booleans.
    if (
      typeof (criterion ?? {}) === "object" ||
      criterion as unknown === !!criterion
    ) {
      badArgument("criteria", "a key or a function", criterion);
    }
    return items.map((item) => readKey(item, criterion));
  });
  return sortIndices(items.length, (a, b) => {
    let result = 0;
    for (let i = 0; !result && i < columns.length; i++) {
      result = compareKeys(columns[i][a], columns[i][b], signs[i]);
    }
    return result;
  }).map((i) => items[i]);
}
