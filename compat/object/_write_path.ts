import { isIndex } from "../_internal/is_index.ts";
import { toKey } from "../_internal/path.ts";
import type { Loose } from "../_internal/types.ts";
import { assignKey, writeKey } from "../_internal/write_key.ts";
import { isObject } from "../lang/is_object.ts";
import { isReservedKey, isSharedMethod, leadsToShared } from "./_shared.ts";

/** Gives `parent[key]` something that `nextKey` can be written to, and returns what it then holds. */
function ensureChild(
  parent: Loose,
  key: PropertyKey,
  nextKey: unknown,
  customizer: unknown,
): unknown {
  const current = parent[key];
  let child = typeof customizer === "function"
    ? customizer(current, key, parent)
    : undefined;
  if (child === undefined && isObject(current)) child = current;
  // A name such as "valueOf" gets an object of its own, like any new key.
  if (child === undefined || isSharedMethod(parent, key, child)) {
    child = isIndex(nextKey) ? [] : {};
  }
  if (child === current && Object.hasOwn(parent, key)) return child;
  writeKey(parent, key, child);
  // A setter or a frozen object may have kept something else.
  return parent[key];
}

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
    const child = ensureChild(object, key, keys[i + 1], customizer);
    if (child === null || child === undefined) return;
    if (leadsToShared(object, key, child)) return;
    object = child;
  }
}
