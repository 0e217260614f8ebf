import { ownKeys } from "../_internal/keys.ts";
import type { Loose, Maybe } from "../_internal/types.ts";
import { assignKey } from "../_internal/write_key.ts";
import { isObject } from "../lang/is_object.ts";

/**
 * Makes an object that inherits from `prototype` and has the own enumerable
 * properties of `properties`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { create } from "@scope/toolkit/compat";
 *
 * const child = create({ a: 1 }, { b: 2 });
 * assertEquals([child.a, Object.keys(child)], [1, ["b"]]);
 * ```
 */
export function create<T extends object, U extends object>(
  prototype: Maybe<T>,
  properties?: Maybe<U>,
): T & U {
  const object = isObject(prototype) ? Object.create(prototype) : {};
  for (const key of ownKeys(properties)) {
    assignKey(object, key, (properties as Loose)[key]);
  }
  return object;
}
