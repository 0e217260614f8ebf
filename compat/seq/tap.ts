/**
 * Calls `interceptor` with a value and returns the value. In a chain, it looks
 * at or changes the result so far.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { tap } from "@scope/toolkit/compat";
 *
 * assertEquals(tap([1, 2], (items) => items.pop()), [1]);
 * ```
 */
export function tap<T>(value: T, interceptor: (value: T) => void): T {
  interceptor(value);
  return value;
}

/**
 * Calls `interceptor` with a value and returns its result. In a chain, it
 * replaces the result so far.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { thru } from "@scope/toolkit/compat";
 *
 * assertEquals(thru(" a ", (text) => text.trim()), "a");
 * ```
 */
export function thru<T, R>(value: T, interceptor: (value: T) => R): R {
  return interceptor(value);
}
