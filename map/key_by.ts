import { assertFunction } from "../_internal/assert_argument.ts";
import { assertMap } from "./_assert_map.ts";
import type { MapCallback } from "./types.ts";

/**
 * Indexes the values by a new key, into a `Map`. The last value with a key
 * wins.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { keyBy } from "@scope/toolkit/map";
 *
 * const byTens = keyBy(new Map([["a", 1], ["b", 2]]), (n) => n * 10);
 * assertEquals(byTens, new Map([[10, 1], [20, 2]]));
 * ```
 */
export function keyBy<K, V, Key>(
  map: ReadonlyMap<K, V>,
  getKey: MapCallback<K, V, Key>,
): Map<Key, V> {
  assertMap("map", map);
  assertFunction("getKey", getKey);
  const byKey = new Map<Key, V>();
  for (const [key, value] of map) byKey.set(getKey(value, key, map), value);
  return byKey;
}
