import { assertBetween, assertList, checkNumber } from "./_assert.ts";
import { dropNoise } from "./_decimal.ts";
import { select } from "./_select.ts";
import type { ArrayOrTypedArray } from "./types.ts";

/**
 * Finds the least number that `percent` of the numbers do not exceed.
 *
 * This is the nearest-rank method: the result is one of the numbers, never
 * between two. `NaN` ranks lowest, and no numbers give `NaN`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { percentile } from "@scope/toolkit/math";
 *
 * assertEquals(percentile([40, 10, 30, 20], 75), 30);
 * ```
 *
 * @throws {RangeError} If `percent` is not from 0 to 100.
 * @throws {TypeError} If an item is not a number.
 */
export function percentile(
  numbers: ArrayOrTypedArray<number>,
  percent: number,
): number {
  assertList("numbers", numbers);
  assertBetween("percent", percent, 0, 100);
  const values: number[] = [];
  for (let i = 0; i < numbers.length; i++) {
    const value = checkNumber("each of numbers", numbers[i]);
    if (value === value) values.push(value);
  }
  const rank = Math.max(
    Math.ceil(dropNoise(numbers.length * percent / 100)),
    1,
  );
  const index = rank - 1 - (numbers.length - values.length);
  return index < 0 || !values.length ? NaN : select(values, index);
}
