import { isBuiltin } from "./_is_builtin.ts";

/**
 * Whether a value is a `RegExp`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isRegExp } from "@scope/toolkit/compat";
 *
 * assertEquals(isRegExp(/a/), true);
 * ```
 */
export function isRegExp(value?: unknown): value is RegExp {
  return isBuiltin(value, RegExp, "source");
}
