import { pathKeys, readPath } from "../_internal/path.ts";
import type { ObjectPath, ValueAtPath } from "./path_types.ts";

/**
 * Reads the value at a path, or `undefined` if there is none.
 *
 * Text is always read as a path, so a key with a dot needs `"['a.b']"` or
 * `["a.b"]`. A class's getters count, but `constructor`, `__proto__` and the other
 * members that every object inherits do not.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { get } from "@scope/toolkit/object";
 *
 * const data = { users: [{ name: "Ada" }] };
 * assertEquals(get(data, "users[0].name"), "Ada");
 * assertEquals(get(data, ["users", 1, "name"]), undefined);
 * ```
 *
 * @throws {TypeError} If `path` is malformed.
 */
export function get<T, const P extends ObjectPath>(
  object: T,
  path: P,
): ValueAtPath<T, P>;
/**
 * Reads the value at a path, or `fallback` if that is `undefined`. `null` is a value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { get } from "@scope/toolkit/object";
 *
 * assertEquals(get({} as { port?: number }, "port", 80), 80);
 * ```
 *
 * @throws {TypeError} If `path` is malformed.
 */
export function get<T, const P extends ObjectPath, F>(
  object: T,
  path: P,
  fallback: F,
): Exclude<ValueAtPath<T, P>, undefined> | F;
export function get(
  object: unknown,
  path: ObjectPath,
  fallback?: unknown,
): unknown {
  const value = readPath(object, pathKeys(path));
  return value === undefined ? fallback : value;
}
