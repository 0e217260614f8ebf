import { toSymbols } from "../_internal/symbols.ts";
import { textOf, toString } from "../lang/to_string.ts";

function trimSymbols(
  text: string,
  chars: unknown,
  fromStart: boolean,
  fromEnd: boolean,
): string {
  if (!text) return text;
  const unwanted = new Set(toSymbols(textOf(chars)));
  const symbols = toSymbols(text);
  let start = 0;
  let end = symbols.length;
  while (fromStart && start < end && unwanted.has(symbols[start])) start++;
  while (fromEnd && start < end && unwanted.has(symbols[end - 1])) end--;
  return symbols.slice(start, end).join("");
}

/**
 * Removes white space, or any symbol of `chars`, from both ends of a text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { trim } from "@scope/toolkit/compat";
 *
 * assertEquals(trim("-_a-b_", "_-"), "a-b");
 * assertEquals([" a ", " b"].map(trim), ["a", "b"]);
 * ```
 */
export function trim(
  text?: string | null,
  chars?: string | number,
  guard?: unknown,
): string {
  text = toString(text);
  return guard || chars === undefined
    ? text.trim()
    : trimSymbols(text, chars, true, true);
}

/**
 * Removes white space, or any symbol of `chars`, from the start of a text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { trimStart } from "@scope/toolkit/compat";
 *
 * assertEquals(trimStart("-_a-b_", "_-"), "a-b_");
 * ```
 */
export function trimStart(
  text?: string | null,
  chars?: string | number,
  guard?: unknown,
): string {
  text = toString(text);
  return guard || chars === undefined
    ? text.trimStart()
    : trimSymbols(text, chars, true, false);
}

/**
 * Removes white space, or any symbol of `chars`, from the end of a text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { trimEnd } from "@scope/toolkit/compat";
 *
 * assertEquals(trimEnd("-_a-b_", "_-"), "-_a-b");
 * ```
 */
export function trimEnd(
  text?: string | null,
  chars?: string | number,
  guard?: unknown,
): string {
  text = toString(text);
  return guard || chars === undefined
    ? text.trimEnd()
    : trimSymbols(text, chars, false, true);
}
