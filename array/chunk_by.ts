import { assertArray, assertFunction } from "../_internal/assert_argument.ts";

/**
 * Splits an array into runs of neighbours that have the same key, by `===`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { chunkBy } from "@scope/toolkit/array";
 *
 * assertEquals(chunkBy([1, 3, 2, 5], (n) => n % 2), [[1, 3], [2], [5]]);
 * ```
 */
export function chunkBy<T>(
  items: readonly T[],
  getKey: (item: T) => unknown,
): T[][] {
  assertArray("items", items);
  assertFunction("getKey", getKey);
  const runs: T[][] = [];
  let previous: unknown;
  for (let i = 0; i < items.length; i++) {
    const key = getKey(items[i]);
    if (i && key === previous) runs[runs.length - 1].push(items[i]);
    else runs.push([items[i]]);
    previous = key;
  }
  return runs;
}
