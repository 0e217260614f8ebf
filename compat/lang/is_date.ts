import { isBuiltin } from "./_is_builtin.ts";

/**
 * Whether a value is a `Date`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isDate } from "@scope/toolkit/compat";
 *
 * assertEquals(isDate(new Date()), true);
 * ```
 */
export function isDate(value?: unknown): value is Date {
  return isBuiltin(value, Date, "getTime");
}
