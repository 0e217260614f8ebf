import type { List } from "../_internal/types.ts";

/** Over this many items, the engine copies an array several times as fast as a loop. */
const LONG_COPY = 32;

/** Copies the items from `start` up to `end`, with `undefined` for holes. */
export function copyRange<T>(list: List<T>, start: number, end: number): T[] {
  // `>>> 0` makes a whole number of whatever an array-like calls its length.
  const count = start < end ? (end - start) >>> 0 : 0;
  const offset = start >>> 0;
  if (count > LONG_COPY && Array.isArray(list) && list.constructor === Array) {
    const copy = list.slice(offset, offset + count);
    const mayHaveHoles = copy.length < count || copy.includes(undefined);
    if (!mayHaveHoles) return copy;
  }
  const copy: T[] = new Array(count);
  for (let i = 0; i < count; i++) copy[i] = list[offset + i];
  return copy;
}

/** Like {@link copyRange}, but a negative position counts from the end. */
export function sliceList<T>(list: List<T>, start: number, end: number): T[] {
  const { length } = list;
  if (start < 0) start = -start > length ? 0 : length + start;
  if (end > length) end = length;
  return copyRange(list, start, end < 0 ? end + length : end);
}

/** What `keyOf` gives for each item. It gets the item alone. */
export function mapItems<T, R>(list: List<T>, keyOf: (item: T) => R): R[] {
  const keys: R[] = new Array(list.length);
  for (let i = 0, { length } = list; i < length; i++) keys[i] = keyOf(list[i]);
  return keys;
}
