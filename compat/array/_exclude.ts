import type { AnyFunction } from "../../_internal/types.ts";
import { hasMatch } from "../../_internal/has_match.ts";
import type { List, Loose } from "../_internal/types.ts";
import { mapItems } from "./_list.ts";
import { positionOf, SCAN_LIMIT, toSet } from "./_search.ts";

/** The items whose key is not the key of any of `others`, with 0 for -0. */
export function exclude<T>(
  list: List<T>,
  others: List<unknown>,
  keyOf?: AnyFunction,
): T[] {
  const { length } = list;
  const kept: Loose[] = [];
  if (!length) return kept;
  const keys = keyOf ? mapItems(others, keyOf) : others;
  const lookup = keys.length > SCAN_LIMIT ? toSet(keys) : undefined;
  for (let i = 0; i < length; i++) {
    const item = list[i];
    const key = keyOf ? keyOf(item) : item;
    if (lookup ? !lookup.has(key) : positionOf(keys, key, 0) < 0) {
      kept.push(item === 0 ? 0 : item);
    }
  }
  return kept;
}

/** The items that match none of `others`. */
export function excludeWith<T>(
  list: List<T>,
  others: readonly unknown[],
  same: AnyFunction,
): T[] {
  const kept: T[] = [];
  for (let i = 0, { length } = list; i < length; i++) {
    const item = list[i];
    if (!hasMatch(item, others, same)) kept.push(item);
  }
  return kept;
}
