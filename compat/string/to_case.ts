import { toString } from "../lang/to_string.ts";

/**
 * Puts the whole of a text in lower case, punctuation and all.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toLower } from "@scope/toolkit/compat";
 *
 * assertEquals(toLower("--Foo_Bar--"), "--foo_bar--");
 * ```
 */
export function toLower<T extends string = string>(
  text?: T | null,
): string extends T ? string : Lowercase<T>;
export function toLower(text?: unknown): string {
  return toString(text).toLowerCase();
}

/**
 * Puts the whole of a text in upper case, punctuation and all.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toUpper } from "@scope/toolkit/compat";
 *
 * assertEquals(toUpper("--Foo_Bar--"), "--FOO_BAR--");
 * ```
 */
export function toUpper<T extends string = string>(
  text?: T | null,
): string extends T ? string : Uppercase<T>;
export function toUpper(text?: unknown): string {
  return toString(text).toUpperCase();
}
