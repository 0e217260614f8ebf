import type { List, Loose } from "../_internal/types.ts";
import { copyRange } from "./_list.ts";
import { positionOf } from "./_position_of.ts";

/** Up to this many items, scanning them costs less than building a `Set`. */
export const SCAN_LIMIT = 24;

/** Values to search many times: a short list as it is, or a `Set` of a long one. */
export type Lookup = List<unknown> | Set<unknown>;

/** Prepares a list, which need not be iterable, for {@link isIn}. */
export function toLookup(list: List<unknown>): Lookup {
  if (list.length <= SCAN_LIMIT) return list;
  return new Set(Array.isArray(list) ? list : copyRange(list, 0, list.length));
}

/** Whether a value is among those of a lookup. It finds `NaN` too. */
export function isIn(lookup: Lookup, value: unknown): boolean {
  return lookup instanceof Set
    ? lookup.has(value)
    : positionOf(lookup, value, 0) >= 0;
}

/** 0 for -0, and any other value as it is: how a `Set` gives its items back. */
export function plainZero(value: unknown): Loose {
  return value === 0 ? 0 : value;
}
