import { escapeRegExp as escapeText } from "../../string/escape_reg_exp.ts";
import { toString } from "../lang/to_string.ts";

/**
 * Escapes text so that a regular expression matches it literally.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { escapeRegExp } from "@scope/toolkit/compat";
 *
 * assertEquals(escapeRegExp("$5.00"), "\\$5\\.00");
 * ```
 */
export function escapeRegExp(text?: string | null): string {
  return escapeText(toString(text));
}
