import type { List } from "../_internal/types.ts";
import { toInteger } from "../lang/to_integer.ts";
import { copyRange } from "./_list.ts";

/** Up to this many items, scanning them costs less than building a `Set`. */
export const SCAN_LIMIT = 24;

/** The first position of a value from `start` on, or -1. It finds `NaN` too. */
export function positionOf(
  list: List<unknown>,
  value: unknown,
  start: number,
): number {
  const { length } = list;
  if (value === value) {
    for (let i = start; i < length; i++) if (list[i] === value) return i;
  } else {
    for (let i = start; i < length; i++) if (list[i] !== list[i]) return i;
  }
  return -1;
}

/** Where a forward search begins. A negative `fromIndex` counts from the end. */
export function searchStart(fromIndex: unknown, length: number): number {
  const start = fromIndex ? toInteger(fromIndex) : 0;
  return Math.max(start < 0 ? length + start : start, 0);
}

/** Where a backward search begins. A negative `fromIndex` counts from the end. */
export function searchEnd(
  fromIndex: unknown,
  length: number,
  isNegative?: boolean,
): number {
  const end = toInteger(fromIndex);
  return isNegative ?? end < 0
    ? Math.max(length + end, 0)
    : Math.min(end + 0, length - 1);
}

/** The items of a list, which need not be iterable, as a `Set`. */
export function toSet<T>(list: List<T>): Set<T> {
  return new Set(Array.isArray(list) ? list : copyRange(list, 0, list.length));
}
