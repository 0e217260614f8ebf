import { assertFunction } from "../_internal/assert_argument.ts";
import { assertMap } from "./_assert_map.ts";
import type { MapCallback } from "./types.ts";

/**
 * Counts the entries that fall under each key, into a `Map`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { countBy } from "@scope/toolkit/map";
 *
 * const counts = countBy(new Map([["a", 1], ["b", 2]]), (n) => n > 0);
 * assertEquals(counts, new Map([[true, 2]]));
 * ```
 */
export function countBy<K, V, Key>(
  map: ReadonlyMap<K, V>,
  getKey: MapCallback<K, V, Key>,
): Map<Key, number> {
  assertMap("map", map);
  assertFunction("getKey", getKey);
  const counts = new Map<Key, number>();
  for (const [key, value] of map) {
    const group = getKey(value, key, map);
    counts.set(group, (counts.get(group) ?? 0) + 1);
  }
  return counts;
}
