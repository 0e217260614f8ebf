import { allKeys, ownKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { isFunction } from "../lang/is_function.ts";

/**
 * Lists the own enumerable keys whose values are functions.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { functions } from "@scope/toolkit/compat";
 *
 * assertEquals(functions({ a: 1, run() {} }), ["run"]);
 * ```
 */
export function functions(object: Loose): string[] {
  return ownKeys(object).filter((key) => isFunction(object[key]));
}

/**
 * Lists the own and inherited enumerable keys whose values are functions.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { functionsIn } from "@scope/toolkit/compat";
 *
 * assertEquals(functionsIn(Object.create({ run() {} })), ["run"]);
 * ```
 */
export function functionsIn<T>(object: T): string[] {
  return allKeys(object).filter((key) => isFunction((object as Loose)[key]));
}
