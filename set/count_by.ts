import { assertFunction } from "../_internal/assert_argument.ts";
import { assertSet } from "./_assert_set.ts";
import type { SetCallback } from "./types.ts";

/**
 * Counts the values that fall under each key, into a `Map`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { countBy } from "@scope/toolkit/set";
 *
 * const counts = countBy(new Set([1, 2]), (n) => n > 0);
 * assertEquals(counts, new Map([[true, 2]]));
 * ```
 */
export function countBy<T, Key>(
  set: ReadonlySet<T>,
  getKey: SetCallback<T, Key>,
): Map<Key, number> {
  assertSet("set", set);
  assertFunction("getKey", getKey);
  const counts = new Map<Key, number>();
  for (const value of set) {
    const group = getKey(value, value, set);
    counts.set(group, (counts.get(group) ?? 0) + 1);
  }
  return counts;
}
