import { assertFunction } from "../_internal/assert_argument.ts";
import { assertSet } from "./_assert_set.ts";
import type { SetCallback } from "./types.ts";

/**
 * Indexes the values by a new key, into a `Map`. The last value with a key
 * wins.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { keyBy } from "@scope/toolkit/set";
 *
 * const byTens = keyBy(new Set([1, 2]), (n) => n * 10);
 * assertEquals(byTens, new Map([[10, 1], [20, 2]]));
 * ```
 */
export function keyBy<T, Key>(
  set: ReadonlySet<T>,
  getKey: SetCallback<T, Key>,
): Map<Key, T> {
  assertSet("set", set);
  assertFunction("getKey", getKey);
  const byKey = new Map<Key, T>();
  for (const value of set) byKey.set(getKey(value, value, set), value);
  return byKey;
}
