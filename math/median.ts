import { assertFunction } from "../_internal/assert_argument.ts";
import { assertList, checkNumber } from "./_assert.ts";
import { select } from "./_select.ts";
import type { ArrayOrTypedArray } from "./types.ts";

/**
 * Finds the middle number, or the average of the middle two. With no numbers,
 * or any `NaN`, it is `NaN`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { median } from "@scope/toolkit/math";
 *
 * assertEquals(median([9, 1, 2]), 2);
 * assertEquals(median([9, 1, 2, 4]), 3);
 * ```
 *
 * @throws {TypeError} If an item is not a number.
 */
export function median(numbers: ArrayOrTypedArray<number>): number {
  assertList("numbers", numbers);
  const values: number[] = new Array(numbers.length);
  for (let i = 0; i < values.length; i++) {
    values[i] = checkNumber("each of numbers", numbers[i]);
  }
  return medianInPlace(values);
}

/**
 * Finds the median of a number from each item. With no items, or any `NaN`, it
 * is `NaN`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { medianBy } from "@scope/toolkit/math";
 *
 * assertEquals(medianBy(["a", "bb", "cccccc"], (s) => s.length), 2);
 * ```
 *
 * @throws {TypeError} If `getValue` returns anything but a number.
 */
export function medianBy<T>(
  items: ArrayOrTypedArray<T>,
  getValue: (item: T) => number,
): number {
  assertList("items", items);
  assertFunction("getValue", getValue);
  const values: number[] = new Array(items.length);
  for (let i = 0; i < values.length; i++) {
    values[i] = checkNumber("the result of getValue", getValue(items[i]));
  }
  return medianInPlace(values);
}

function medianInPlace(values: number[]): number {
  if (!values.length || values.includes(NaN)) return NaN;
  const middle = values.length >>> 1;
  const upper = select(values, middle);
  if (values.length % 2) return upper;
  let lower = values[0];
  for (let i = 1; i < middle; i++) if (values[i] > lower) lower = values[i];
  const total = lower + upper;
  return Number.isFinite(total) ? total / 2 : lower / 2 + upper / 2;
}
