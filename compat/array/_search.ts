import { toInteger } from "../lang/to_integer.ts";

/** Where a forward search begins. A negative `fromIndex` counts from the end. */
export function searchStart(fromIndex: unknown, length: number): number {
  const start = fromIndex ? toInteger(fromIndex) : 0;
  return Math.max(start < 0 ? length + start : start, 0);
}

/** Where a backward search begins: at `offset`, counted from the start or from the end. */
export function searchEnd(
  offset: number,
  length: number,
  fromEnd: boolean,
): number {
  return fromEnd
    ? Math.max(length + offset, 0)
    : Math.min(Math.abs(offset), length - 1);
}
