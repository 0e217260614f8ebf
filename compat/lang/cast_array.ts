import type { Many } from "../_internal/types.ts";

/**
 * Wraps a value in an array, unless it is one. No argument at all gives an
 * empty array.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { castArray } from "@scope/toolkit/compat";
 *
 * assertEquals(castArray(1), [1]);
 * assertEquals(castArray([1]), [1]);
 * ```
 */
export function castArray<T>(value?: Many<T>): T[];
export function castArray(...args: unknown[]): unknown[] {
  return Array.isArray(args[0]) ? args[0] : args.slice(0, 1);
}
