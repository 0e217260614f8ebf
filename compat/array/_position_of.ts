import type { List } from "../_internal/types.ts";

/** The first position of a value from `start` on, or -1. It finds `NaN` too. */
export function positionOf(
  list: List<unknown>,
  value: unknown,
  start: number,
): number {
  const { length } = list;
  if (Number.isNaN(value)) {
    for (let i = start; i < length; i++) if (Number.isNaN(list[i])) return i;
  } else {
    for (let i = start; i < length; i++) if (list[i] === value) return i;
  }
  return -1;
}
