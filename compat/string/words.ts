import { toString } from "../lang/to_string.ts";
import { scanWords } from "./_scan_words.ts";

/**
 * Splits text into words, or into the matches of `pattern`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { words } from "@scope/toolkit/compat";
 *
 * assertEquals(words("it's XMLHttp, 2nd"), ["it's", "XML", "Http", "2nd"]);
 * assertEquals(words("a-b, c", /[^, ]+/g), ["a-b", "c"]);
 * ```
 */
export function words(
  text?: string | null,
  pattern?: string | RegExp | number,
  guard?: unknown,
): string[] {
  text = toString(text);
  return guard || pattern === undefined
    ? scanWords(text)
    : text.match(pattern as RegExp) || [];
}
