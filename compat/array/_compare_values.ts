import type { Loose } from "../_internal/types.ts";
import { isSymbol } from "../lang/is_symbol.ts";

/**
 * Where a value sorts: 0 for one that `<` can order, and after those come
 * symbols, `null`, `undefined` and `NaN`.
 */
export function rankOf(value: unknown): number {
  if (value !== value) return 4;
  if (value === undefined) return 3;
  if (value === null) return 2;
  return isSymbol(value) ? 1 : 0;
}

/** Whether `<` is used at a rank: it throws on a symbol and takes `null` for 0. */
export function takesOperator(rank: number): boolean {
  return rank !== 1 && rank !== 2;
}

/** Orders any two values, ascending. As in lodash, `NaN` comes after `NaN` too. */
export function compareValues(a: Loose, b: Loose): number {
  if (a === b) return 0;
  const rank = rankOf(a);
  const otherRank = rankOf(b);
  if (takesOperator(rank) && takesOperator(otherRank)) {
    if (a > b) return 1;
    if (a < b) return -1;
  }
  return a !== a ? 1 : Math.sign(rank - otherRank);
}
