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
    chunks[i] = items.slice(i * size, (i + 1) * size);
  }
  return chunks;
}
