import { toKey, toSteps } from "../_internal/path.ts";
import type { Loose, PropertyPath } from "../_internal/types.ts";
import { isFunction } from "../lang/is_function.ts";

/**
 * Like `get`, but calls each function on the path as a method and goes on with
 * its result. A `defaultValue` that is a function is called too.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { result } from "@scope/toolkit/compat";
 *
 * assertEquals(result({ a: () => ({ b: 1 }) }, "a.b"), 1);
 * assertEquals(result({}, "a", () => 2), 2);
 * ```
 */
export function result<Result = Loose>(
  object: Loose,
  path: PropertyPath,
  defaultValue?: Result | ((...args: Loose[]) => Result),
): Result {
  const keys = toSteps(path, object);
  if (!keys.length) return resolve(defaultValue, undefined);
  for (const key of keys) {
    const value = object?.[toKey(key)];
    if (value === undefined) return resolve(defaultValue, object);
    object = resolve(value, object);
  }
  return object;
}

function resolve(value: Loose, parent: unknown): Loose {
  return isFunction(value) ? value.call(parent) : value;
}
