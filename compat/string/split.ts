import { tagOf } from "../../_internal/kind.ts";
import { isCallbackCall } from "../_internal/is_callback_call.ts";
import { toSymbols } from "../_internal/symbols.ts";
import type { Loose } from "../_internal/types.ts";
import { textOf, toString } from "../lang/to_string.ts";

/**
 * Splits text at `separator` into at most `limit` parts. An empty separator
 * splits between symbols.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { split } from "@scope/toolkit/compat";
 *
 * assertEquals(split("a-b-c", "-", 2), ["a", "b"]);
 * assertEquals(split("a😀", ""), ["a", "😀"]);
 * ```
 */
export function split(
  text?: string | null,
  separator?: RegExp | string | number,
  limit?: number | object,
): string[];
export function split(
  text?: Loose,
  separator?: Loose,
  limit?: Loose,
): string[] {
  if (isCallbackCall(text, separator, limit)) separator = limit = undefined;
  limit = (limit === undefined ? -1 : limit) >>> 0;
  if (!limit) return [];
  text = toString(text);
  if (
    text && separator !== undefined && separator !== null &&
    (typeof separator === "string" || tagOf(separator) !== "RegExp")
  ) {
    separator = textOf(separator);
    if (!separator) return toSymbols(text).slice(0, limit);
  }
  return text.split(separator, limit);
}
