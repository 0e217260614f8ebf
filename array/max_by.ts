import { assertArray, assertFunction } from "../_internal/assert_argument.ts";
import type { ArrayCallback } from "./types.ts";

/** A value that {@link maxBy} and {@link minBy} can compare, or pass over. */
export type ComparableValue =
  | number
  | bigint
  | string
  | Date
  | null
  | undefined;

/**
 * Finds the first item with the greatest value.
 *
 * A `null` or `undefined` value never beats another. As with `Math.max`, `NaN`
 * beats all: the first item that has it, or an invalid date, is returned.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { maxBy } from "@scope/toolkit/array";
 *
 * assertEquals(maxBy(["a", "ccc", "bb"], (s) => s.length), "ccc");
 * ```
 */
export function maxBy<T>(
  items: readonly [T, ...T[]],
  getValue: ArrayCallback<T, ComparableValue>,
): T;
/**
 * Finds the first item with the greatest value, or `undefined` if there is
 * none.
 */
export function maxBy<T>(
  items: readonly T[],
  getValue: ArrayCallback<T, ComparableValue>,
): T | undefined;
export function maxBy<T>(
  items: readonly T[],
  getValue: ArrayCallback<T, ComparableValue>,
): T | undefined {
  return findExtreme(items, getValue, true);
}

/**
 * Finds the first item with the least value.
 *
 * A `null` or `undefined` value never beats another. As with `Math.min`, `NaN`
 * beats all: the first item that has it, or an invalid date, is returned.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { minBy } from "@scope/toolkit/array";
 *
 * assertEquals(minBy(["bb", "a", "ccc"], (s) => s.length), "a");
 * ```
 */
export function minBy<T>(
  items: readonly [T, ...T[]],
  getValue: ArrayCallback<T, ComparableValue>,
): T;
/**
 * Finds the first item with the least value, or `undefined` if there is none.
 */
export function minBy<T>(
  items: readonly T[],
  getValue: ArrayCallback<T, ComparableValue>,
): T | undefined;
export function minBy<T>(
  items: readonly T[],
  getValue: ArrayCallback<T, ComparableValue>,
): T | undefined {
  return findExtreme(items, getValue, false);
}

function findExtreme<T>(
  items: readonly T[],
  getValue: ArrayCallback<T, ComparableValue>,
  greatest: boolean,
): T | undefined {
  assertArray("items", items);
  assertFunction("getValue", getValue);
  // Starting from a value keeps `best` of one type, and so the main loop quick.
  let found = -1;
  let best: ComparableValue;
  while (best === undefined || best === null) {
    if (++found === items.length) return items[0];
    best = getValue(items[found], found, items);
  }
  // Unlike `!==`, this also catches an invalid date.
  if (!(best >= best)) return items[found];
  for (let i = found + 1; i < items.length; i++) {
    const value = getValue(items[i], i, items)!;
    if (greatest ? value <= best : value >= best) continue;
    if (value === undefined || value === null) continue;
    if (!(value >= value)) return items[i];
    best = value;
    found = i;
  }
  return items[found];
}
