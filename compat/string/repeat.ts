import { toCount } from "../_internal/to_count.ts";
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
  const times = toCount(text, count, guard);
  return repeatText(toString(text), times);
}
