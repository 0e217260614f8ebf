import {
  assertArray,
  assertPositiveInteger,
} from "../_internal/assert_argument.ts";

/**
 * Splits an array into arrays of `size` items. The last may be shorter.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { chunk } from "@scope/toolkit/array";
 *
 * assertEquals(chunk([1, 2, 3, 4, 5], 2), [[1, 2], [3, 4], [5]]);
 * ```
 *
 * @throws {RangeError} If `size` is not a positive integer.
 */
export function chunk<T>(items: readonly T[], size: number): T[][] {
  assertArray("items", items);
  assertPositiveInteger("size", size);
  const chunks: T[][] = new Array(Math.ceil(items.length / size));
  for (let i = 0; i < chunks.length; i++) {
    const start = i * size;
    const count = Math.min(size, items.length - start);
    // For a few items, a loop saves the cost of calling `slice`.
    if (count > 32) chunks[i] = items.slice(start, start + count);
    else {
      const part = chunks[i] = new Array(count);
      for (let j = 0; j < count; j++) part[j] = items[start + j];
    }
  }
  return chunks;
}
