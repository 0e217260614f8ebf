import { eq } from "../lang/eq.ts";
import { isArrayLike } from "../lang/is_array_like.ts";
import { isObject } from "../lang/is_object.ts";
import { isIndex } from "./is_index.ts";
import type { Loose } from "./types.ts";

/**
 * Whether three arguments are the `(value, key, collection)` that `map` passes,
 * in which case the function that got them ignores all but the first.
 */
export function isCallbackCall(
  value: unknown,
  key: Loose,
  collection: Loose,
): boolean {
  if (!isObject(collection)) return false;
  const isKey = typeof key === "number"
    ? isArrayLike(collection) && isIndex(key, collection.length)
    : typeof key === "string" && key in collection;
  return isKey && eq((collection as Loose)[key], value);
}
