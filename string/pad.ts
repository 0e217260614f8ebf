import {
  assertElementCount,
  assertNumber,
  assertString,
} from "../_internal/assert_argument.ts";
import { snapIndex } from "./_graphemes.ts";

function fill(chars: string, length: number): string {
  return chars.repeat(length / chars.length) +
    chars.slice(0, snapIndex(chars, length % chars.length, false));
}

/**
 * Centres text by padding both sides to `length`. The right takes an odd one.
 *
 * Lengths are in UTF-16 code units, as for `padStart`. A character of `chars`
 * is never cut: where one does not fit, the result is that much shorter.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pad } from "@scope/toolkit/string";
 *
 * assertEquals(pad("abc", 6), " abc  ");
 * assertEquals(pad("abc", 8, "_-"), "_-abc_-_");
 * ```
 *
 * @throws {RangeError} If `length` is `NaN` or over 50 million.
 */
export function pad(text: string, length: number, chars = " "): string {
  assertString("text", text);
  assertNumber("length", length);
  assertElementCount("length", length);
  assertString("chars", chars);
  const missing = Math.floor(length) - text.length;
  if (missing <= 0 || !chars) return text;
  const left = missing >> 1;
  return fill(chars, left) + text + fill(chars, missing - left);
}
