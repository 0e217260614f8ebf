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
  let found = items[0];
  let best: NonNullable<ComparableValue> | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const value = getValue(item, i, items);
    if (value === undefined || value === null) continue;
    // Unlike `!==`, this also catches an invalid date.
    if (!(value >= value)) return item;
    if (best === undefined || (greatest ? value > best : value < best)) {
      best = value;
      found = item;
    }
  }
  return found;
}
