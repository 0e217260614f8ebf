import { toIteratee } from "../_internal/iteratee.ts";
import type {
  Dictionary,
  List,
  Maybe,
  ValueIteratee,
} from "../_internal/types.ts";
import { writeKey } from "../_internal/write_key.ts";
import { itemsOf } from "./_walk.ts";

/**
 * Sorts the values into arrays, under the keys that an iteratee gives.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { groupBy } from "@scope/toolkit/compat";
 *
 * assertEquals(groupBy([1.2, 2.1, 1.5], Math.floor), { 1: [1.2, 1.5], 2: [2.1] });
 * ```
 */
export function groupBy<T>(
  collection: Maybe<List<T>>,
  iteratee?: ValueIteratee<T>,
): Dictionary<T[]>;
/** Takes the own properties of an object. */
export function groupBy<T extends object>(
  collection: Maybe<T>,
  iteratee?: ValueIteratee<T[keyof T]>,
): Dictionary<T[keyof T][]>;
export function groupBy(
  collection: unknown,
  iteratee?: unknown,
): Dictionary<unknown[]> {
  const keyOf = toIteratee(iteratee, 2);
  const items = itemsOf(collection);
  const groups: Dictionary<unknown[]> = {};
  for (let i = 0, { length } = items; i < length; i++) {
    const item = items[i];
    const key = keyOf(item);
    if (Object.prototype.hasOwnProperty.call(groups, key)) {
      groups[key].push(item);
    } else writeKey(groups, key, [item]);
  }
  return groups;
}

/**
 * Counts how many values give each result of an iteratee.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { countBy } from "@scope/toolkit/compat";
 *
 * assertEquals(countBy(["a", "bc", "de"], "length"), { 1: 1, 2: 2 });
 * ```
 */
export function countBy<T>(
  collection: Maybe<List<T>>,
  iteratee?: ValueIteratee<T>,
): Dictionary<number>;
/** Takes the own properties of an object. */
export function countBy<T extends object>(
  collection: Maybe<T>,
  iteratee?: ValueIteratee<T[keyof T]>,
): Dictionary<number>;
export function countBy(
  collection: unknown,
  iteratee?: unknown,
): Dictionary<number> {
  const keyOf = toIteratee(iteratee, 2);
  const items = itemsOf(collection);
  const counts: Dictionary<number> = {};
  for (let i = 0, { length } = items; i < length; i++) {
    const key = keyOf(items[i]);
    if (Object.prototype.hasOwnProperty.call(counts, key)) counts[key]++;
    else writeKey(counts, key, 1);
  }
  return counts;
}

/**
 * Indexes the values by the keys that an iteratee gives. The last value for a
 * key stays.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { keyBy } from "@scope/toolkit/compat";
 *
 * assertEquals(keyBy([{ id: "a" }], "id"), { a: { id: "a" } });
 * ```
 */
export function keyBy<T>(
  collection: Maybe<List<T>>,
  iteratee?: ValueIteratee<T>,
): Dictionary<T>;
/** Takes the own properties of an object. */
export function keyBy<T extends object>(
  collection: Maybe<T>,
  iteratee?: ValueIteratee<T[keyof T]>,
): Dictionary<T[keyof T]>;
export function keyBy(
  collection: unknown,
  iteratee?: unknown,
): Dictionary<unknown> {
  const keyOf = toIteratee(iteratee, 2);
  const items = itemsOf(collection);
  const index: Dictionary<unknown> = {};
  for (let i = 0, { length } = items; i < length; i++) {
    const item = items[i];
    writeKey(index, keyOf(item), item);
  }
  return index;
}
