import type { List, Loose } from "../_internal/types.ts";
import { isArguments } from "../lang/is_arguments.ts";

/** A cycle is unrolled up to this depth, as far as recursion would get, and refused beyond it. */
const ENDLESS_DEPTH = 10_000;

/** A list that is being read, and the position of its next item. */
interface OpenList {
  list: List<Loose>;
  next: number;
}

function isSpreadable(value: Loose): boolean {
  if (!value) return false;
  if (Array.isArray(value) || value[Symbol.isConcatSpreadable]) return true;
  // Asking for a length first spares records the slow test for `arguments`.
  return typeof value === "object" && "length" in value && isArguments(value);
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

/**
 * Whether the newest of the open lists closes a cycle. It is Floyd's test: a
 * descent into a cycle repeats, so it comes to meet the list halfway up.
 */
function closesCycle(open: readonly OpenList[]): boolean {
  const newest = open.length - 1;
  return open[newest].list === open[Math.floor(newest / 2)].list;
}

/** Opens `depth` levels of nesting, without recursion. */
export function flattenLevels(list: List<Loose>, depth: number): Loose[] {
  const flat: unknown[] = [];
  const open: OpenList[] = [{ list, next: 0 }];
  while (open.length > 0) {
    const current = open[open.length - 1];
    const hasMore = current.next < current.list.length;
    if (!hasMore) {
      open.pop();
      continue;
    }
    const item = current.list[current.next++];
    if (open.length > depth || !isSpreadable(item)) {
      flat.push(item);
      continue;
    }
    open.push({ list: item, next: 0 });
    if (depth > ENDLESS_DEPTH && closesCycle(open)) {
      throw new RangeError("Cannot flatten an array that contains itself");
    }
  }
  return flat;
}
