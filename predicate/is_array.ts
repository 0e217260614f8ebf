import type { KnownValue } from "./types.ts";

/**
 * Tells whether a value is an array. Unlike `Array.isArray`, it narrows
 * read-only arrays too, and never to `any[]`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isArray } from "@scope/toolkit/predicate";
 *
 * assertEquals(isArray([]), true);
 * assertEquals(isArray({ length: 0 }), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `true` for an array of any realm or subclass, but not a typed array.
 */
export function isArray(value: KnownValue): value is readonly unknown[];
/** Narrows a value of unknown type. */
export function isArray(value: unknown): value is unknown[];
export function isArray(value: unknown): boolean {
  return Array.isArray(value);
}
