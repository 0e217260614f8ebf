import { assertArray, badArgument } from "../_internal/assert_argument.ts";
import { sortByKey, type SortKey } from "../_internal/sort_by_key.ts";
import type { SortCriterion } from "./types.ts";

/**
 * Reads an item's key. A date is unwrapped here rather than in each comparison,
 * and `null` becomes `undefined`, which `<` does not take for 0.
 */
export function readKey<T>(item: T, criterion: SortCriterion<T>): SortKey {
  const key = typeof criterion === "function"
    ? criterion(item)
    : item?.[criterion];
  return (typeof key === "object" ? key?.valueOf() : key) as SortKey;
}

/** Sorts a copy by each criterion in turn. */
export function sortItems<T>(
  items: readonly T[],
  criteria: readonly SortCriterion<T>[],
  descends?: readonly boolean[],
): T[] {
  assertArray("items", items);
  const sorted = [...items];
  // Each sort is stable, so the last criterion goes first.
  for (let i = criteria.length; i--;) {
    const criterion = criteria[i];
    // An object, `null`, a boolean, a bigint or `undefined`. The first test
    // saves a function the pattern, which is a fifth of a short sort.
    if (typeof criterion !== "function" && /^[obu]/.test(typeof criterion)) {
      badArgument("criteria", "a key or a function", criterion);
    }
    sortByKey(sorted, (item) => readKey(item, criterion), descends?.[i]);
  }
  return sorted;
}
