import { isCallbackCall } from "../_internal/is_callback_call.ts";
import { toInteger } from "../lang/to_integer.ts";
import { toString } from "../lang/to_string.ts";
import { repeatText } from "./_repeat_text.ts";

/**
 * Repeats text `count` times, once by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { repeat } from "@scope/toolkit/compat";
 *
 * assertEquals(repeat("ab", 3), "ababab");
 * ```
 */
export function repeat(
  text?: string | null,
  count?: number,
  guard?: unknown,
): string {
  const once = guard ? isCallbackCall(text, count, guard) : count === undefined;
  count = once ? 1 : toInteger(count);
  return repeatText(toString(text), count);
}
