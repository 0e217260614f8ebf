import type { PrimitiveValue } from "./types.ts";

/**
 * Tells whether a value is neither an object nor a function.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isPrimitive } from "@scope/toolkit/predicate";
 *
 * assertEquals(isPrimitive(null), true);
 * assertEquals(isPrimitive("a"), true);
 * assertEquals(isPrimitive([]), false);
 * ```
 *
 * @param value Anything, `null` and `undefined` included.
 * @returns `true` for `null` too, and `false` for a boxed value.
 */
export function isPrimitive(value: unknown): value is PrimitiveValue {
  return typeof value === "object"
    ? value === null
    : typeof value !== "function";
}
