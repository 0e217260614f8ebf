/**
 * Wraps a value in an array, unless it is one.
 *
 * An array is returned itself, not a copy. `null` and `undefined` are wrapped
 * like any other value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { castArray } from "@scope/toolkit/array";
 *
 * assertEquals(castArray("a"), ["a"]);
 * assertEquals(castArray(["a"]), ["a"]);
 * ```
 */
export function castArray<T>(value: T | readonly T[]): T[];
/** With no argument, returns an empty array. */
export function castArray<T = never>(): T[];
export function castArray<T>(value?: T | readonly T[]): T[] {
  return Array.isArray(value) ? value : arguments.length ? [value as T] : [];
}
