import type { Loose } from "../_internal/types.ts";
import { isReservedKey, leadsToShared } from "./_shared.ts";

/** Whether lodash agrees to delete at these keys of `object`. */
export function mayDelete(
  object: object,
  keys: readonly PropertyKey[],
): boolean {
  return keys.every((key, i) => {
    if (key === "__proto__") return Object.hasOwn(object, key);
    return i === keys.length - 1 || !isReservedKey(key);
  });
}

/**
 * Follows all keys but the last. Gives the object that they lead to, if any,
 * and whether the way there passed through something that others share.
 */
export function findHolder(
  object: Loose,
  keys: readonly PropertyKey[],
): [holder: object | undefined, shared: boolean] {
  let shared = false;
  for (let i = 0; i < keys.length - 1; i++) {
    const next = object[keys[i]];
    if (next === null || next === undefined) return [undefined, shared];
    shared ||= leadsToShared(object, keys[i], next);
    object = next;
  }
  return [Object(object), shared];
}
