import { isCallbackCall } from "../_internal/is_callback_call.ts";
import { toIteratee } from "../_internal/iteratee.ts";
import type {
  List,
  ListIteratee,
  Maybe,
  ObjectIteratee,
} from "../_internal/types.ts";
import { walk } from "./_walk.ts";

/** Whether a test gives `wanted` for any item. It stops at the first. */
function anyGives(
  wanted: boolean,
  collection: unknown,
  predicate: unknown,
  guard: unknown,
): boolean {
  const passes = toIteratee(
    isCallbackCall(collection, predicate, guard) ? undefined : predicate,
    3,
  );
  if (Array.isArray(collection)) {
    for (let i = 0, { length } = collection; i < length; i++) {
      // A call of its own for each function lets the engine inline both tests.
      if (
        wanted
          ? passes(collection[i], i, collection)
          : !passes(collection[i], i, collection)
      ) return true;
    }
    return false;
  }
  let found = false;
  walk(collection, (value, key, object) => {
    found = !passes(value, key, object) !== wanted;
    return !found;
  });
  return found;
}

/**
 * Whether all the items or own properties pass a test. It is true of an empty
 * collection.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { every } from "@scope/toolkit/compat";
 *
 * assertEquals(every([{ ok: true }, { ok: false }], "ok"), false);
 * ```
 */
export function every<T>(
  collection: Maybe<List<T>>,
  predicate?: ListIteratee<T>,
): boolean;
/** Takes the own properties of an object. */
export function every<T extends object>(
  collection: Maybe<T>,
  predicate?: ObjectIteratee<T>,
): boolean;
export function every(
  collection: unknown,
  predicate?: unknown,
  guard?: unknown,
): boolean {
  return !anyGives(false, collection, predicate, guard);
}

/**
 * Whether any item or own property passes a test.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { some } from "@scope/toolkit/compat";
 *
 * assertEquals(some([{ ok: true }, { ok: false }], "ok"), true);
 * ```
 */
export function some<T>(
  collection: Maybe<List<T>>,
  predicate?: ListIteratee<T>,
): boolean;
/** Takes the own properties of an object. */
export function some<T extends object>(
  collection: Maybe<T>,
  predicate?: ObjectIteratee<T>,
): boolean;
export function some(
  collection: unknown,
  predicate?: unknown,
  guard?: unknown,
): boolean {
  return anyGives(true, collection, predicate, guard);
}
