import {
  assertArray,
  assertElementCount,
} from "../_internal/assert_argument.ts";

/**
 * Lists every way to take one item from each array. The last array changes
 * fastest.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cartesianProduct } from "@scope/toolkit/array";
 *
 * assertEquals(cartesianProduct([1, 2], ["a", "b"]), [
 *   [1, "a"],
 *   [1, "b"],
 *   [2, "a"],
 *   [2, "b"],
 * ]);
 * ```
 *
 * @throws {RangeError} If the rows would hold over 50 million elements in all.
 */
export function cartesianProduct<T extends unknown[]>(
  ...arrays: { [K in keyof T]: readonly T[K][] }
): T[] {
  let count = 1;
  for (const items of arrays) {
    assertArray("each of arrays", items);
    // An empty array wins even over a count that has overflowed to Infinity.
    count = items.length && count && count * items.length;
  }
  assertElementCount(
    "the element count of the product of arrays",
    count * arrays.length,
  );
  const rows: T[] = new Array(count);
  for (let i = 0; i < count; i++) {
    const row = new Array(arrays.length);
    for (let column = arrays.length, rest = i; column--;) {
      const items = arrays[column];
      row[column] = items[rest % items.length];
      rest = Math.floor(rest / items.length);
    }
    rows[i] = row as T;
  }
  return rows;
}
