import { isSymbol } from "./is_symbol.ts";

/** Like {@link toString}, but spells out `null` and `undefined`. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return Array.from(value, textOf).join();
  if (isSymbol(value)) return Symbol.prototype.toString.call(value);
  const text = value + "";
  // Converting again, for zero alone, finds the sign of a boxed -0 too.
  return text === "0" && Object.is(Number(value), -0) ? "-0" : text;
}

/**
 * Converts a value to text. Nullish gives an empty string, and -0 keeps its sign.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toString } from "@scope/toolkit/compat";
 *
 * assertEquals(toString([1, -0]), "1,-0");
 * ```
 */
export function toString(value?: unknown): string {
  if (typeof value === "string") return value;
  return value === null || value === undefined ? "" : textOf(value);
}
