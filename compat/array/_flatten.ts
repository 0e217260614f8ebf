import type { List, Loose } from "../_internal/types.ts";
import { isArguments } from "../lang/is_arguments.ts";

/** A cycle is unrolled up to this depth, as far as recursion would get, and refused beyond it. */
const ENDLESS_DEPTH = 10_000;

function isSpreadable(value: Loose): boolean {
  if (!value) return false;
  // Asking for a length first spares records the slow test for `arguments`.
  return Array.isArray(value) || !!value[Symbol.isConcatSpreadable] ||
    (typeof value === "object" && "length" in value && isArguments(value));
}

/** Appends the items of a list to `flat`, opening one level of nesting. */
export function flattenOnce(list: List<Loose>, flat: Loose[] = []): Loose[] {
  for (let i = 0, { length } = list; i < length; i++) {
    const item = list[i];
    if (isSpreadable(item)) {
      for (let j = 0, count = item.length; j < count; j++) flat.push(item[j]);
    } else flat.push(item);
  }
  return flat;
}

/** Opens `depth` levels of nesting, without recursion. */
export function flattenLevels(list: List<Loose>, depth: number): Loose[] {
  const flat: unknown[] = [];
  const parents: List<unknown>[] = [];
  const resumeAt: number[] = [];
  let next = 0;
  while (true) {
    if (!(next < list.length)) {
      if (!parents.length) return flat;
      list = parents.pop()!;
      next = resumeAt.pop()!;
      continue;
    }
    const item = list[next++];
    if (parents.length < depth && isSpreadable(item)) {
      parents.push(list);
      resumeAt.push(next);
      // A descent into a cycle repeats, so it meets what it passed halfway down.
      if (depth > ENDLESS_DEPTH && item === parents[parents.length >> 1]) {
        throw new RangeError("Cannot flatten an array that contains itself");
      }
      list = item;
      next = 0;
    } else flat.push(item);
  }
}
