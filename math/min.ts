import { assertList, checkNumber } from "./_assert.ts";
import type { ArrayOrTypedArray } from "./types.ts";

/**
 * Finds the least number, or `undefined` if there is none. Any `NaN` makes the
 * result `NaN`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { min } from "@scope/toolkit/math";
 *
 * assertEquals(min([2, 1, 3]), 1);
 * assertEquals(min([]), undefined);
 * ```
 *
 * @throws {TypeError} If an item is not a number.
 */
export function min(numbers: readonly [number, ...number[]]): number;
/** Finds the least number of a list that may be empty. */
export function min(numbers: ArrayOrTypedArray<number>): number | undefined;
export function min(numbers: ArrayOrTypedArray<number>): number | undefined {
  assertList("numbers", numbers);
  let least = Infinity;
  for (let i = 0; i < numbers.length; i++) {
    const value = checkNumber("each of numbers", numbers[i]);
    // Most items lose outright. Math.min settles the rest, NaN and -0 too.
    if (!(value > least)) least = Math.min(least, value);
  }
  return numbers.length ? least : undefined;
}
