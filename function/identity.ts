/**
 * Returns its argument.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { identity } from "@scope/toolkit/function";
 *
 * assertEquals([0, 1, 2].filter(identity), [1, 2]);
 * ```
 *
 * @param value Anything. It is not copied.
 * @returns The same value.
 */
export function identity<T>(value: T): T {
  return value;
}
