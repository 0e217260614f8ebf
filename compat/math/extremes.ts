import { toIteratee } from "../_internal/iteratee.ts";
import type { List, Loose, Maybe, ValueIteratee } from "../_internal/types.ts";
import { isSymbol } from "../lang/is_symbol.ts";

/** Whether a value can be the first candidate. Later ones only have to beat it. */
function isRanked(value: unknown): boolean {
  return value !== null && value !== undefined && value === value &&
    !isSymbol(value);
}

/**
 * The largest item, or `undefined` if there is none. Nullish items and `NaN`
 * are passed over.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { max } from "@scope/toolkit/compat";
 *
 * assertEquals(max([4, 8, NaN, 6]), 8);
 * ```
 */
export function max<T>(list: Maybe<List<T>>): T | undefined {
  if (!list || !list.length) return undefined;
  let best: Loose;
  for (let i = 0, { length } = list; i < length; i++) {
    const item: Loose = list[i];
    if (best === undefined ? isRanked(item) : item > best && item !== null) {
      best = item;
    }
  }
  return best;
}

/**
 * The smallest item, or `undefined` if there is none. Nullish items and `NaN`
 * are passed over.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { min } from "@scope/toolkit/compat";
 *
 * assertEquals(min([4, null, 2]), 2);
 * ```
 */
export function min<T>(list: Maybe<List<T>>): T | undefined {
  if (!list || !list.length) return undefined;
  let best: Loose;
  for (let i = 0, { length } = list; i < length; i++) {
    const item: Loose = list[i];
    if (best === undefined ? isRanked(item) : item < best && item !== null) {
      best = item;
    }
  }
  return best;
}

function extremeBy<T>(
  list: Maybe<List<T>>,
  iteratee: unknown,
  largest: boolean,
): T | undefined {
  if (!list || !list.length) return undefined;
  const rankOf = toIteratee(iteratee, 2);
  let best: T | undefined;
  let bestRank: Loose;
  for (let i = 0, { length } = list; i < length; i++) {
    const item = list[i];
    const rank = rankOf(item);
    if (
      bestRank === undefined
        ? isRanked(rank)
        : (largest ? rank > bestRank : rank < bestRank) && rank !== null
    ) {
      best = item;
      bestRank = rank;
    }
  }
  return best;
}

/**
 * The first item for which `iteratee` gives the largest value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { maxBy } from "@scope/toolkit/compat";
 *
 * assertEquals(maxBy([{ n: 1 }, { n: 2 }], "n"), { n: 2 });
 * ```
 */
export function maxBy<T>(
  list: Maybe<List<T>>,
  iteratee?: ValueIteratee<T>,
): T | undefined {
  return extremeBy(list, iteratee, true);
}

/**
 * The first item for which `iteratee` gives the smallest value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { minBy } from "@scope/toolkit/compat";
 *
 * assertEquals(minBy([{ n: 1 }, { n: 2 }], "n"), { n: 1 });
 * ```
 */
export function minBy<T>(
  list: Maybe<List<T>>,
  iteratee?: ValueIteratee<T>,
): T | undefined {
  return extremeBy(list, iteratee, false);
}
