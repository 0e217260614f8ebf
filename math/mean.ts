import { assertFunction } from "../_internal/assert_argument.ts";
import { sum, sumBy } from "./sum.ts";
import type { ArrayOrTypedArray } from "./types.ts";

/**
 * Finds the average of some numbers, or `NaN` if there are none.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mean } from "@scope/toolkit/math";
 *
 * assertEquals(mean([1, 2, 6]), 3);
 * ```
 *
 * @throws {TypeError} If an item is not a number.
 */
export function mean(numbers: ArrayOrTypedArray<number>): number {
  return sum(numbers) / numbers.length;
}

/**
 * Finds the average of a number from each item, or `NaN` if there are no items.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { meanBy } from "@scope/toolkit/math";
 *
 * assertEquals(meanBy(["a", "bcd"], (s) => s.length), 2);
 * ```
 *
 * @throws {TypeError} If `getValue` returns anything but a number.
 */
export function meanBy<T>(
  items: ArrayOrTypedArray<T>,
  getValue: (item: T) => number,
): number {
  assertFunction("getValue", getValue);
  return sumBy(items, (item) => getValue(item)) / items.length;
}
