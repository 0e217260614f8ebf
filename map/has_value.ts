import { assertMap } from "./_assert_map.ts";

/**
 * Whether a `Map` holds a value, by `===` except that `NaN` equals itself.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { hasValue } from "@scope/toolkit/map";
 *
 * assertEquals(hasValue(new Map([["a", 1], ["b", 2]]), 2), true);
 * ```
 */
export function hasValue<K, V>(map: ReadonlyMap<K, V>, value: V): boolean {
  assertMap("map", map);
  for (const held of map.values()) {
    if (held === value || Object.is(held, value)) return true;
  }
  return false;
}
