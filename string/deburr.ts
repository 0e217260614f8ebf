import { assertString } from "../_internal/assert_argument.ts";
import { ACCENTS, toAsciiLetter } from "../_internal/latin.ts";

/**
 * Takes the accents off Latin letters, and spells letters such as `ß` in ASCII.
 *
 * Letters of other scripts stay as they are, and so do their vowel signs. An
 * accent that is a separate code point is removed wherever it stands.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { deburr } from "@scope/toolkit/string";
 *
 * assertEquals(deburr("Crème brûlée, Straße, 한글"), "Creme brulee, Strasse, 한글");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function deburr(text: string): string {
  assertString("text", text);
  return text
    .replace(/[\xc0-\u024f\u1e00-\u1eff\u212a\u212b]/g, toAsciiLetter)
    .replace(ACCENTS, "");
}
