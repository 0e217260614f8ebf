import { keyBy } from "./key_by.ts";
import type { MapCallback } from "./types.ts";

/**
 * Copies a `Map` with a new key for each value. Where new keys collide, the
 * last value wins.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mapKeys } from "@scope/toolkit/map";
 *
 * const upper = mapKeys(new Map([["a", 1]]), (_, key) => key.toUpperCase());
 * assertEquals(upper, new Map([["A", 1]]));
 * ```
 *
 * @param map A `Map` of any realm, or a stand-in such as MobX's.
 * @param getKey Gets a value, its key and the map.
 * @returns A plain `Map` with the same values.
 */
export function mapKeys<K, V, Key>(
  map: ReadonlyMap<K, V>,
  getKey: MapCallback<K, V, Key>,
): Map<Key, V> {
  return keyBy(map, getKey);
}
