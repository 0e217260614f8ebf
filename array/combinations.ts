import {
  assertArray,
  assertElementCount,
  assertNonNegativeInteger,
} from "../_internal/assert_argument.ts";

/**
 * Lists every way to choose `size` items, each in the order of the array. Items
 * are told apart by position, not by value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { combinations } from "@scope/toolkit/array";
 *
 * assertEquals(combinations([1, 2, 3], 2), [[1, 2], [1, 3], [2, 3]]);
 * ```
 *
 * @throws {RangeError} If `size` is not a non-negative integer, or the rows
 * would hold over 50 million elements in all.
 */
export function combinations<T>(items: readonly T[], size: number): T[][] {
  assertArray("items", items);
  assertNonNegativeInteger("size", size);
  const spare = items.length - size;
  if (spare < 0) return [];
  let count = 1;
  for (let i = 0; i < Math.min(size, spare) && count < Infinity; i++) {
    count = count * (items.length - i) / (i + 1);
  }
  assertElementCount(
    `the element count of combinations of size ${size}`,
    count * size,
  );

  const chosen = Array.from({ length: size }, (_, i) => i);
  const rows: T[][] = new Array(count);
  for (let i = 0; i < count; i++) {
    const row: T[] = rows[i] = new Array(size);
    for (let j = 0; j < size; j++) row[j] = items[chosen[j]];
    // Move the last index that has room, and line the later ones up after it.
    let moved = size - 1;
    while (moved > 0 && chosen[moved] === spare + moved) moved--;
    for (let next = chosen[moved] + 1; size && moved < size;) {
      chosen[moved++] = next++;
    }
  }
  return rows;
}
