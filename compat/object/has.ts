import { toSteps } from "../_internal/path.ts";
import type { PropertyName, PropertyPath } from "../_internal/types.ts";
import { hasPath } from "./_has_path.ts";

/**
 * Whether a path leads through own properties. A hole in an array counts.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { has } from "@scope/toolkit/compat";
 *
 * assertEquals(has({ a: { b: undefined } }, "a.b"), true);
 * assertEquals(has({}, "toString"), false);
 * ```
 */
export function has<T, K extends PropertyName>(
  object: T,
  path: K,
): object is
  & T
  & {
    [P in K]: P extends keyof T ? T[P]
      : Record<string, unknown> extends T ? T[keyof T]
      : unknown;
  }
  & HasFound;
/** Checks a path of several keys. */
export function has<T>(object: T, path: PropertyPath): boolean;
export function has(object: unknown, path: unknown): boolean {
  return object !== null && object !== undefined &&
    hasPath(object, toSteps(path, object), false);
}

/**
 * Marks a value for which `has` was true. No other type has this key, so where
 * `has` is false the value keeps its type instead of narrowing to `never`.
 */
export interface HasFound {
  /** Exists in types only. */
  readonly " has": unknown;
}

/**
 * Whether a path leads through own or inherited properties.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { hasIn } from "@scope/toolkit/compat";
 *
 * assertEquals(hasIn(Object.create({ a: { b: 1 } }), "a.b"), true);
 * ```
 */
export function hasIn<T>(object: T, path: PropertyPath): boolean {
  return object !== null && object !== undefined &&
    hasPath(object, toSteps(path, object), true);
}
