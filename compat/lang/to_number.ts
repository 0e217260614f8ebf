import { isObject } from "./is_object.ts";
import { isSymbol } from "./is_symbol.ts";

/**
 * Converts a value to a number. A symbol gives `NaN`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toNumber } from "@scope/toolkit/compat";
 *
 * assertEquals(toNumber(" 3.2 "), 3.2);
 * ```
 */
export function toNumber(value?: unknown): number {
  if (typeof value === "number") return value;
  if (isSymbol(value)) return NaN;
  if (isObject(value)) {
    const primitive = typeof value.valueOf === "function"
      ? value.valueOf()
      : value;
    value = isObject(primitive) ? primitive + "" : primitive;
  }
  return +(value as string);
}
