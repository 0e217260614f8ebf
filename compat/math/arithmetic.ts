import type { Loose } from "../_internal/types.ts";
import { isSymbol } from "../lang/is_symbol.ts";
import { textOf } from "../lang/to_string.ts";

/** Applies an operator to values that are not both numbers. */
function coerce(
  a: Loose,
  b: Loose,
  neutral: number,
  operate: (a: Loose, b: Loose) => number,
): number {
  if (a === undefined) return b === undefined ? neutral : b;
  if (b === undefined) return a;
  if (typeof a === "string" || typeof b === "string") {
    return operate(textOf(a), textOf(b));
  }
  return operate(isSymbol(a) ? NaN : +a, isSymbol(b) ? NaN : +b);
}

/**
 * Adds two numbers. If one is `undefined` the result is the other, and strings
 * are joined.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { add } from "@scope/toolkit/compat";
 *
 * assertEquals(add(6, 4), 10);
 * ```
 */
export function add(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? a + b
    : coerce(a, b, 0, (x, y) => x + y);
}

/**
 * Subtracts `b` from `a`. If one is `undefined` the result is the other.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { subtract } from "@scope/toolkit/compat";
 *
 * assertEquals(subtract(6, 4), 2);
 * ```
 */
export function subtract(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? a - b
    : coerce(a, b, 0, (x, y) => x - y);
}

/**
 * Multiplies two numbers. If one is `undefined` the result is the other.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { multiply } from "@scope/toolkit/compat";
 *
 * assertEquals(multiply(6, 4), 24);
 * ```
 */
export function multiply(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? a * b
    : coerce(a, b, 1, (x, y) => x * y);
}

/**
 * Divides `a` by `b`. If one is `undefined` the result is the other.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { divide } from "@scope/toolkit/compat";
 *
 * assertEquals(divide(6, 4), 1.5);
 * ```
 */
export function divide(a: number, b: number): number {
  return typeof a === "number" && typeof b === "number"
    ? a / b
    : coerce(a, b, 1, (x, y) => x / y);
}
