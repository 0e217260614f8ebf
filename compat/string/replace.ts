import type { Loose } from "../_internal/types.ts";
import { toString } from "../lang/to_string.ts";

/** Makes the replacement for one match, from the match and its groups. */
// deno-lint-ignore no-explicit-any
export type ReplaceFunction = (match: string, ...args: any[]) => string;

/**
 * Replaces `pattern` in a text, as `String.prototype.replace` does. Without a
 * third argument, nothing is replaced.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { replace } from "@scope/toolkit/compat";
 *
 * assertEquals(replace("a-b-c", /-/g, "+"), "a+b+c");
 * ```
 */
export function replace(
  text?: string | null,
  pattern?: RegExp | string,
  replacement?: ReplaceFunction | string,
): string;
export function replace(...args: Loose[]): string {
  const text = toString(args[0]);
  return args.length < 3 ? text : text.replace(args[1], args[2]);
}
