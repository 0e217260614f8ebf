import { readKeys, toKey, toSteps } from "../_internal/path.ts";
import type { Loose, PropertyPath } from "../_internal/types.ts";

/**
 * Calls the method at a path with the given arguments, or gives `undefined` if
 * there is none.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { invoke } from "@scope/toolkit/compat";
 *
 * assertEquals(invoke({ a: [1, 2, 3] }, "a.slice", 1), [2, 3]);
 * ```
 */
export function invoke(
  object: unknown,
  path: PropertyPath,
  ...args: unknown[]
): Loose;
export function invoke(...[object, path, ...args]: Loose[]): Loose {
  const keys = toSteps(path, object);
  const parent = keys.length > 1 ? readKeys(object, keys.slice(0, -1)) : object;
  const method = parent?.[toKey(keys.at(-1))];
  return method?.call(parent, ...args);
}
