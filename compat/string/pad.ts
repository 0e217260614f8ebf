import { countSymbols, takeSymbols } from "../_internal/symbols.ts";
import { toInteger } from "../lang/to_integer.ts";
import { textOf, toString } from "../lang/to_string.ts";
import { repeatText } from "./_repeat_text.ts";

function padding(count: number, chars: unknown): string {
  const unit = chars === undefined ? " " : textOf(chars);
  if (unit.length < 2) return repeatText(unit, count);
  const enough = repeatText(unit, Math.ceil(count / countSymbols(unit)));
  return takeSymbols(enough, count);
}

/**
 * Pads both sides of a text to `length` symbols. The right takes an odd one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pad } from "@scope/toolkit/compat";
 *
 * assertEquals(pad("abc", 8, "_-"), "_-abc_-_");
 * ```
 */
export function pad(
  text?: string | null,
  length?: number,
  chars?: string,
): string {
  text = toString(text);
  const half = (toInteger(length) - countSymbols(text)) / 2;
  return half > 0
    ? padding(Math.floor(half), chars) + text + padding(Math.ceil(half), chars)
    : text;
}

/**
 * Pads the start of a text to `length` symbols.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { padStart } from "@scope/toolkit/compat";
 *
 * assertEquals(padStart("7", 3, "0"), "007");
 * ```
 */
export function padStart(
  text?: string | null,
  length?: number,
  chars?: string,
): string {
  text = toString(text);
  const missing = toInteger(length) - countSymbols(text);
  return missing > 0 ? padding(missing, chars) + text : text;
}

/**
 * Pads the end of a text to `length` symbols.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { padEnd } from "@scope/toolkit/compat";
 *
 * assertEquals(padEnd("😀", 3, "."), "😀..");
 * ```
 */
export function padEnd(
  text?: string | null,
  length?: number,
  chars?: string,
): string {
  text = toString(text);
  const missing = toInteger(length) - countSymbols(text);
  return missing > 0 ? text + padding(missing, chars) : text;
}
