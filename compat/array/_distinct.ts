import type { AnyFunction } from "../../_internal/types.ts";
import { firstSight } from "../../_internal/first_sight.ts";
import { hasMatch } from "../../_internal/has_match.ts";
import type { List, Loose } from "../_internal/types.ts";
import { positionOf, SCAN_LIMIT } from "./_search.ts";

/** From this length on lodash iterates a list, which cuts text by code point. */
const ITERATION_LENGTH = 200;

/** The first of each value in a list, with 0 for -0. */
export function distinct<T>(list: List<T>): T[] {
  const { length } = list;
  if (length >= (Array.isArray(list) ? SCAN_LIMIT : ITERATION_LENGTH)) {
    return Array.isArray(list) && Number.isInteger(list[0])
      ? distinctBy(list, (item) => item)
      : [...new Set(list as T[])];
  }
  const kept: Loose[] = [];
  for (let i = 0; i < length; i++) {
    const item = list[i];
    if (positionOf(kept, item, 0) < 0) kept.push(item === 0 ? 0 : item);
  }
  return kept;
}

/** The first item for each key, with 0 for -0. */
export function distinctBy<T>(list: List<T>, keyOf: AnyFunction): T[] {
  const { length } = list;
  const kept: Loose[] = [];
  const keys: unknown[] = [];
  const isNew = length > SCAN_LIMIT && firstSight(length);
  for (let i = 0; i < length; i++) {
    const item = list[i];
    const key = keyOf(item);
    if (isNew ? isNew(key) : positionOf(keys, key, 0) < 0 && keys.push(key)) {
      kept.push(item === 0 ? 0 : item);
    }
  }
  return kept;
}

/** The items that match no earlier item that was kept. */
export function distinctWith<T>(list: List<T>, same: AnyFunction): T[] {
  const kept: T[] = [];
  for (let i = 0, { length } = list; i < length; i++) {
    const item = list[i];
    if (!hasMatch(item, kept, same)) kept.push(item);
  }
  return kept;
}
