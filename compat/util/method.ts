import type { Loose, PropertyPath } from "../_internal/types.ts";
import { invoke } from "../object/invoke.ts";

/**
 * Makes a function that calls the method at `path` of the object it is given.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { method } from "@scope/toolkit/compat";
 *
 * assertEquals(method("toFixed", 1)(2), "2.0");
 * ```
 */
export function method(
  path: PropertyPath,
  ...args: unknown[]
): (object: unknown) => Loose {
  return (object) => invoke(object, path, ...args);
}

/**
 * Makes a function that calls the method of `object` at the path it is given.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { methodOf } from "@scope/toolkit/compat";
 *
 * assertEquals(methodOf(Math, -2)("abs"), 2);
 * ```
 */
export function methodOf(
  object: unknown,
  ...args: unknown[]
): (path: PropertyPath) => Loose {
  return (path) => invoke(object, path, ...args);
}
