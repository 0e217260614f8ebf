import { ownKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";

/** A test for each of some properties of `T`. */
export type ConformsPredicateObject<T> = {
  [K in keyof T]?: (value: T[K]) => unknown;
};

/**
 * Whether an object's properties pass the tests under the same keys in
 * `source`. A missing property fails.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { conformsTo } from "@scope/toolkit/compat";
 *
 * assertEquals(conformsTo({ a: 1, b: 2 }, { b: (n: number) => n > 1 }), true);
 * ```
 */
export function conformsTo<T>(
  object: T,
  source: ConformsPredicateObject<T>,
): boolean;
export function conformsTo(object: Loose, source: Loose): boolean {
  const keys = ownKeys(source);
  if (object === null || object === undefined) return keys.length === 0;
  const subject = Object(object);
  // Last key first, which is the order in which lodash runs the tests.
  for (let i = keys.length - 1; i >= 0; i--) {
    const test = source[keys[i]];
    const value = subject[keys[i]];
    if ((value === undefined && !(keys[i] in subject)) || !test(value)) {
      return false;
    }
  }
  return true;
}
