import { isIndex } from "../_internal/is_index.ts";
import { toKey } from "../_internal/path.ts";
import type { Loose } from "../_internal/types.ts";
import { assignKey, writeKey } from "../_internal/write_key.ts";
import { isObject } from "../lang/is_object.ts";
import { isReservedKey, isShared, isSharedMethod } from "./_shared.ts";

/**
 * Writes a value at a path, and makes the objects and arrays that are missing
 * on the way. It stops at a key or an object that others share.
 */
export function writePath(
  object: Loose,
  keys: readonly unknown[],
  value: unknown,
  customizer?: unknown,
): void {
  for (let i = 0; i < keys.length; i++) {
    const key = toKey(keys[i]);
    if (isReservedKey(key)) return;
    if (i === keys.length - 1) return assignKey(object, key, value);

    const current = object[key];
    let next = typeof customizer === "function"
      ? customizer(current, key, object)
      : undefined;
    if (next === undefined) next = isObject(current) ? current : undefined;
    // A name such as "valueOf" gets an object of its own, like any new key.
    if (next === undefined || isSharedMethod(object, key, next)) {
      next = isIndex(keys[i + 1]) ? [] : {};
    }
    if (next !== current || !Object.hasOwn(object, key)) {
      writeKey(object, key, next);
      // A setter or a frozen object may have kept something else.
      next = object[key];
    }
    if (next === null || next === undefined) return;
    if (
      isObject(next) && (isShared(next) || isSharedMethod(object, key, next))
    ) return;
    object = next;
  }
}
