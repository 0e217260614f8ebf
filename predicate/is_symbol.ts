/**
 * Tells whether a value is a primitive symbol.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isSymbol } from "@scope/toolkit/predicate";
 *
 * assertEquals(isSymbol(Symbol.iterator), true);
 * assertEquals(isSymbol("a"), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `false` for a boxed symbol.
 */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === "symbol";
}
