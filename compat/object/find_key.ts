import { toIteratee } from "../_internal/iteratee.ts";
import { ownKeys } from "../_internal/keys.ts";
import type { Maybe, ObjectIteratee } from "../_internal/types.ts";

function findAmong(
  value: unknown,
  keys: string[],
  predicate: unknown,
): string | undefined {
  const test = toIteratee(predicate, 3);
  const object = Object(value);
  return keys.find((key) => test(object[key], key, object));
}

/**
 * Finds the first own key for which `predicate(value, key, object)` is truthy.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { findKey } from "@scope/toolkit/compat";
 *
 * assertEquals(findKey({ a: { on: false }, b: { on: true } }, "on"), "b");
 * ```
 */
export function findKey<T>(
  object: Maybe<T>,
  predicate?: ObjectIteratee<T>,
): string | undefined {
  return findAmong(object, ownKeys(object), predicate);
}

/**
 * Finds the last own key for which `predicate(value, key, object)` is truthy.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { findLastKey } from "@scope/toolkit/compat";
 *
 * assertEquals(findLastKey({ a: 1, b: 2 }, (n) => n > 0), "b");
 * ```
 */
export function findLastKey<T>(
  object: Maybe<T>,
  predicate?: ObjectIteratee<T>,
): string | undefined {
  return findAmong(object, ownKeys(object).reverse(), predicate);
}
