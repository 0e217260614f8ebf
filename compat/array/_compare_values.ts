import type { Loose } from "../_internal/types.ts";
import { isSymbol } from "../lang/is_symbol.ts";

const SYMBOL_RANK = 1;

/**
 * Where a value sorts: 0 for one that `<` can order, and after those come
 * symbols, `null`, `undefined` and `NaN`.
 */
export function rankOf(value: unknown): number {
  if (value !== value) return 4;
  if (value === undefined) return 3;
  if (value === null) return 2;
  return isSymbol(value) ? SYMBOL_RANK : 0;
}

/** Orders any two values, ascending. As in lodash, `NaN` comes after `NaN` too. */
export function compareValues(a: Loose, b: Loose): number {
  if (a === b) return 0;
  const rank = rankOf(a);
  const otherRank = rankOf(b);
  if (rank !== SYMBOL_RANK && otherRank !== SYMBOL_RANK) {
    // The operators take `null` for 0, so they may put it last but never first.
    if (b !== null && a > b) return 1;
    if (a !== null && a < b) return -1;
  }
  return a !== a ? 1 : Math.sign(rank - otherRank);
}
