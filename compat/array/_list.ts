import type { AnyFunction } from "../../_internal/types.ts";
import type { List, Loose } from "../_internal/types.ts";
import { isArrayLikeObject } from "../lang/is_array_like_object.ts";

/** Copies the items from `start` up to `end`, with `undefined` for holes. */
export function copyRange<T>(list: List<T>, start: number, end: number): T[] {
  const count = start < end ? (end - start) >>> 0 : 0;
  const offset = start >>> 0;
  // The engine copies a long array several times as fast, but keeps its holes.
  if (count > 32 && Array.isArray(list) && list.constructor === Array) {
    const copy = list.slice(offset, offset + count);
    if (copy.length === count && !copy.includes(undefined)) return copy;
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

/** The items of those arguments that are array-like objects, in one array. */
export function gatherLists(candidates: readonly unknown[]): Loose[] {
  let total = 0;
  const lists: Loose[] = candidates.filter(isArrayLikeObject);
  for (const list of lists) total += list.length;
  const items = new Array(total);
  let next = 0;
  for (const list of lists) {
    for (let i = 0, { length } = list; i < length; i++) items[next++] = list[i];
  }
  return items;
}

/** The last argument, unless it is one more list. */
export function trailingOption(args: readonly unknown[]): Loose {
  const option = args[args.length - 1];
  return isArrayLikeObject(option) ? undefined : option;
}

/** Takes the last argument off if it is a function. */
export function popFunction(args: unknown[]): AnyFunction | undefined {
  return typeof args[args.length - 1] === "function"
    ? args.pop() as AnyFunction
    : undefined;
}
