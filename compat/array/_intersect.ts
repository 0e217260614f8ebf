import type { AnyFunction } from "../../_internal/types.ts";
import { hasMatch } from "../../_internal/has_match.ts";
import type { List, Loose } from "../_internal/types.ts";
import { isArrayLikeObject } from "../lang/is_array_like_object.ts";
import { distinct, distinctBy } from "./_distinct.ts";
import { copyRange, mapItems } from "./_list.ts";
import { positionOf, SCAN_LIMIT, toSet } from "./_search.ts";

/** The most items that lists can share. What is not a list counts as an empty one. */
function shortestLength(lists: readonly Loose[]): number {
  let shortest = Infinity;
  for (const list of lists) {
    shortest = Math.min(shortest, isArrayLikeObject(list) ? list.length : 0);
  }
  return shortest;
}

/** Whether a key is in a list, or in a set that then loses it. */
function claim(
  keys: Set<unknown> | List<unknown>,
  key: unknown,
  isSet: boolean,
): boolean {
  return isSet
    ? (keys as Set<unknown>).delete(key)
    : positionOf(keys as List<unknown>, key, 0) >= 0;
}

/** The first item of `lists[0]` for each key that every list has, with 0 for -0. */
export function intersect(lists: Loose[], keyOf?: AnyFunction): Loose[] {
  const source = lists[0];
  if (!isArrayLikeObject(source)) return [];
  if (lists.length === 1) {
    return keyOf
      ? distinctBy(source, keyOf)
      : distinct(copyRange(source, 0, source.length));
  }
  const { length } = source;
  const most = shortestLength(lists);
  const useSets = length > SCAN_LIMIT;
  const others: (Set<unknown> | List<unknown>)[] = [];
  for (let n = lists.length - 1; n > 0; n--) {
    if (!isArrayLikeObject(lists[n])) continue;
    const keys = keyOf ? mapItems(lists[n], keyOf) : lists[n];
    others.push(useSets ? toSet(keys) : keys);
  }
  const kept: unknown[] = [];
  const keptKeys: unknown[] = keyOf ? [] : kept;
  for (let i = 0; i < length && kept.length < most; i++) {
    const item = source[i];
    const key = keyOf ? keyOf(item) : item;
    let n = 0;
    while (n < others.length && claim(others[n], key, useSets)) n++;
    if (n < others.length) continue;
    // A set has lost the key of a repeated item. A list has not.
    if (!useSets) {
      if (positionOf(keptKeys, key, 0) >= 0) continue;
      if (keyOf) keptKeys.push(key);
    }
    kept.push(item === 0 ? 0 : item);
  }
  return kept;
}

/** The items of `lists[0]` that have a match in every list, and none among those kept. */
export function intersectWith(lists: Loose[], same: AnyFunction): Loose[] {
  const kept: unknown[] = [];
  const source = lists[0];
  if (!isArrayLikeObject(source)) return kept;
  const most = shortestLength(lists);
  for (let i = 0, { length } = source; i < length && kept.length < most; i++) {
    const item = source[i];
    if (hasMatch(item, kept, same)) continue;
    let n = lists.length - 1;
    while (n > 0 && hasMatch(item, lists[n], same)) n--;
    if (n === 0) kept.push(item);
  }
  return kept;
}
