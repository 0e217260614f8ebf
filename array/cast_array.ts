/**
 * The result of {@link castArray}: arrays as they are, and the rest wrapped.
 */
export type CastArray<T> = unknown extends T ? T[]
  : [T] extends [readonly unknown[]] ? T
  : [Extract<T, readonly unknown[]>] extends [unknown[]]
    ? (T extends readonly (infer Item)[] ? Item : T)[]
  : readonly (T extends readonly (infer Item)[] ? Item : T)[];

/**
 * Wraps a value in an array, unless it is one. An array is returned itself, not
 * a copy, and `null` and `undefined` are wrapped like any other value.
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
export function castArray<T>(value: T): CastArray<T>;
/** With no argument, returns an empty array. */
export function castArray(): never[];
export function castArray(value?: unknown): unknown {
  return Array.isArray(value) ? value : arguments.length ? [value] : [];
}
