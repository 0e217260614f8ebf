import { assertFunction } from "../_internal/assert_argument.ts";
import { assertList, checkNumber } from "./_assert.ts";
import type { ArrayOrTypedArray } from "./types.ts";

/**
 * Adds up numbers, from first to last. No numbers add up to 0.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sum } from "@scope/toolkit/math";
 *
 * assertEquals(sum([1, 2, 3]), 6);
 * ```
 *
 * @throws {TypeError} If an item is not a number.
 */
export function sum(numbers: ArrayOrTypedArray<number>): number {
  assertList("numbers", numbers);
  let total = 0;
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i];
    // Testing here saves a call for every item.
    if (typeof number !== "number") checkNumber("each of numbers", number);
    total += number;
  }
  return total;
}

/**
 * Adds up a number from each item. No items add up to 0.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sumBy } from "@scope/toolkit/math";
 *
 * assertEquals(sumBy(["a", "bc"], (s) => s.length), 3);
 * ```
 *
 * @throws {TypeError} If `getValue` returns anything but a number.
 */
export function sumBy<T>(
  items: ArrayOrTypedArray<T>,
  getValue: (item: T, index: number) => number,
): number {
  assertList("items", items);
  assertFunction("getValue", getValue);
  let total = 0;
  for (let i = 0; i < items.length; i++) {
    const value = getValue(items[i], i);
    if (typeof value !== "number") checkNumber("the result of getValue", value);
    total += value;
  }
  return total;
}
