import { assertArray } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import { type ItemSelector, toGetter } from "../_internal/selector.ts";
import { assertKey } from "./_assert_key.ts";
import type { ArrayCallback, RecordByKey } from "./types.ts";

/** What the selector `S` reads from a `T`. For a path, that is `unknown`. */
export type SelectedValue<T, S> = S extends (...args: never) => infer R ? R
  : S extends keyof T ? T[S]
  : unknown;

/**
 * Builds an object with a key and a value from each item. The last item with a
 * key wins, and any key is data, `__proto__` included.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toObject } from "@scope/toolkit/array";
 *
 * const users = [{ name: "ada", age: 36 }];
 * assertEquals(toObject(users, (u) => u.name, (u) => u.age), { ada: 36 });
 * assertEquals(toObject(users, "name", "age"), { ada: 36 });
 * ```
 *
 * @throws {TypeError} If an item's key is not a string, a number or a symbol.
 */
export function toObject<T, K extends PropertyKey, V>(
  items: readonly T[],
  getKey: ArrayCallback<T, K>,
  getValue: ArrayCallback<T, V>,
): RecordByKey<K, V>;
/**
 * Builds an object, reading the key or the value by a property name or a path.
 */
export function toObject<
  T,
  K extends ItemSelector<T, PropertyKey>,
  V extends ItemSelector<T>,
>(
  items: readonly T[],
  getKey: K,
  getValue: V,
): RecordByKey<
  unknown extends SelectedValue<T, K> ? string
    : Extract<SelectedValue<T, K>, PropertyKey>,
  SelectedValue<T, V>
>;
export function toObject<T>(
  items: readonly T[],
  getKey: ItemSelector<T>,
  getValue: ItemSelector<T>,
): object {
  assertArray("items", items);
  const keyOf = toGetter("getKey", getKey);
  const valueOf = toGetter("getValue", getValue);
  const built = {};
  for (let i = 0; i < items.length; i++) {
    const key = keyOf(items[i], i, items);
    assertKey("the result of getKey", key);
    setKey(built, key as PropertyKey, valueOf(items[i], i, items));
  }
  return built;
}
