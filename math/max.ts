import { assertList, checkNumber } from "./_assert.ts";
import type { ArrayOrTypedArray } from "./types.ts";

/**
 * Finds the greatest number, or `undefined` if there is none. Any `NaN` makes
 * the result `NaN`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { max } from "@scope/toolkit/math";
 *
 * assertEquals(max([1, 3, 2]), 3);
 * assertEquals(max([]), undefined);
 * ```
 *
 * @throws {TypeError} If an item is not a number.
 */
export function max(numbers: readonly [number, ...number[]]): number;
/** Finds the greatest number of a list that may be empty. */
export function max(numbers: ArrayOrTypedArray<number>): number | undefined;
export function max(numbers: ArrayOrTypedArray<number>): number | undefined {
  assertList("numbers", numbers);
  let greatest = -Infinity;
  for (let i = 0; i < numbers.length; i++) {
    const value = checkNumber("each of numbers", numbers[i]);
    // Most items lose outright. Math.max settles the rest, NaN and -0 too.
    if (!(value < greatest)) greatest = Math.max(greatest, value);
  }
  return numbers.length ? greatest : undefined;
}
