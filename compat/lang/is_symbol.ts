import { hasTag } from "./_base_tag.ts";

/**
 * Whether a value is a symbol, boxed or not.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isSymbol } from "@scope/toolkit/compat";
 *
 * assertEquals(isSymbol(Symbol.iterator), true);
 * ```
 */
export function isSymbol(value?: unknown): value is symbol {
  return typeof value === "symbol" || hasTag(value, "Symbol");
}
