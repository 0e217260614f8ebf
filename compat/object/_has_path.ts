import { isIndex } from "../_internal/is_index.ts";
import { toKey } from "../_internal/path.ts";
import type { Loose } from "../_internal/types.ts";
import { isArguments } from "../lang/is_arguments.ts";

/** Whether a key is an index of an array, where a hole counts as `undefined`. */
function isArrayIndex(object: Loose, key: PropertyKey): boolean {
  return (Array.isArray(object) || isArguments(object)) &&
    isIndex(key, object.length);
}

/** Whether keys lead through own properties, or inherited ones if those count. */
export function hasPath(
  object: Loose,
  keys: readonly unknown[],
  inherited: boolean,
): boolean {
  for (let i = 0; i < keys.length; i++) {
    const key = toKey(keys[i]);
    if (object === null || object === undefined) return false;
    const isLast = i === keys.length - 1;
    const isPresent = inherited
      ? key in Object(object)
      : Object.hasOwn(object, key);
    if (!isPresent) return isLast && isArrayIndex(object, key);
    if (isLast) return true;
    object = object[key];
  }
  return false;
}
