import { symbolEnd } from "../_internal/symbols.ts";
import { toString } from "../lang/to_string.ts";

/**
 * Puts the first symbol in upper case and leaves the rest as it is.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { upperFirst } from "@scope/toolkit/compat";
 *
 * assertEquals(upperFirst("innerHTML"), "InnerHTML");
 * ```
 */
export function upperFirst<T extends string = string>(
  text?: T | null,
): string extends T ? string : Capitalize<T> {
  const whole = toString(text);
  const end = symbolEnd(whole, 0);
  return whole.slice(0, end).toUpperCase() + whole.slice(end) as never;
}

/**
 * Puts the first symbol in lower case and leaves the rest as it is.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lowerFirst } from "@scope/toolkit/compat";
 *
 * assertEquals(lowerFirst("InnerHTML"), "innerHTML");
 * ```
 */
export function lowerFirst<T extends string = string>(
  text?: T | null,
): string extends T ? string : Uncapitalize<T> {
  const whole = toString(text);
  const end = symbolEnd(whole, 0);
  return whole.slice(0, end).toLowerCase() + whole.slice(end) as never;
}

/**
 * Puts the first symbol in upper case and the rest in lower case.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { capitalize } from "@scope/toolkit/compat";
 *
 * assertEquals(capitalize("éCOLE"), "École");
 * ```
 */
export function capitalize<T extends string = string>(
  text?: T | null,
): string extends T ? string : Capitalize<Lowercase<T>> {
  return upperFirst(toString(text).toLowerCase()) as never;
}
