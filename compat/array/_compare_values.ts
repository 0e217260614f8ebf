import type { Loose } from "../_internal/types.ts";
import { isSymbol } from "../lang/is_symbol.ts";

/** The rank of a value that `<` can order. The other ranks sort after it. */
export const ORDINARY_RANK = 0;
const SYMBOL_RANK = 1;
const NULL_RANK = 2;
const UNDEFINED_RANK = 3;
const NAN_RANK = 4;

/** Which group a value sorts in. */
export function rankOf(value: unknown): number {
  if (Number.isNaN(value)) return NAN_RANK;
  if (value === undefined) return UNDEFINED_RANK;
  if (value === null) return NULL_RANK;
  return isSymbol(value) ? SYMBOL_RANK : ORDINARY_RANK;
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
  return rank === NAN_RANK ? 1 : Math.sign(rank - otherRank);
}
