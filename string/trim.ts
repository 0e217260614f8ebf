import { assertString, badArgument } from "../_internal/assert_argument.ts";
import { characters } from "./_graphemes.ts";

function trimChars(
  text: string,
  chars: string | readonly string[],
  fromStart: boolean,
  fromEnd: boolean,
): string {
  const list = Array.isArray(chars) ? chars : [chars];
  for (const char of list) {
    const isString = typeof char === "string";
    if (!isString || characters(char).length !== 1) {
      badArgument(
        "chars",
        "one character or an array of single characters",
        char,
        isString ? RangeError : TypeError,
      );
    }
  }
  const unwanted = new Set(list);
  const parts = characters(text);
  let start = 0;
  let end = parts.length;
  while (fromStart && start < end && unwanted.has(parts[start])) start++;
  while (fromEnd && start < end && unwanted.has(parts[end - 1])) end--;
  const kept = parts.slice(start, end);
  return typeof kept === "string" ? kept : kept.join("");
}

/**
 * Removes white space, or the given characters, from both ends of text.
 *
 * A character is a whole grapheme: `"e"` does not match the `e` under an
 * accent, nor `"👍"` one with a skin tone. CR and LF count apart.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { trim } from "@scope/toolkit/string";
 *
 * assertEquals(trim("  a b "), "a b");
 * assertEquals(trim("-_a-b_", ["-", "_"]), "a-b");
 * ```
 *
 * @throws {RangeError} If `chars`, or an item of it, is not one character.
 */
export function trim(text: string, chars?: string | readonly string[]): string {
  assertString("text", text);
  return chars === undefined ? text.trim() : trimChars(text, chars, true, true);
}

/**
 * Removes white space, or the given characters, from the start of text.
 * Characters match as in {@link trim}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { trimStart } from "@scope/toolkit/string";
 *
 * assertEquals(trimStart("00120", "0"), "120");
 * ```
 *
 * @throws {RangeError} If `chars`, or an item of it, is not one character.
 */
export function trimStart(
  text: string,
  chars?: string | readonly string[],
): string {
  assertString("text", text);
  return chars === undefined
    ? text.trimStart()
    : trimChars(text, chars, true, false);
}

/**
 * Removes white space, or the given characters, from the end of text.
 * Characters match as in {@link trim}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { trimEnd } from "@scope/toolkit/string";
 *
 * assertEquals(trimEnd("/docs//", "/"), "/docs");
 * ```
 *
 * @throws {RangeError} If `chars`, or an item of it, is not one character.
 */
export function trimEnd(
  text: string,
  chars?: string | readonly string[],
): string {
  assertString("text", text);
  return chars === undefined
    ? text.trimEnd()
    : trimChars(text, chars, false, true);
}
