import { toInteger } from "../lang/to_integer.ts";
import { textOf, toString } from "../lang/to_string.ts";

/**
 * Whether text has `target` at its start, or at `position`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { startsWith } from "@scope/toolkit/compat";
 *
 * assertEquals(startsWith("abc", "b"), false);
 * assertEquals(startsWith("abc", "b", 1), true);
 * ```
 */
export function startsWith(
  text?: string | null,
  target?: string,
  position?: number,
): boolean {
  text = toString(text);
  const start = toInteger(position);
  return text.startsWith(textOf(target), start);
}

/**
 * Whether text has `target` at its end, or just before `position`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { endsWith } from "@scope/toolkit/compat";
 *
 * assertEquals(endsWith("abc", "b"), false);
 * assertEquals(endsWith("abc", "b", 2), true);
 * ```
 */
export function endsWith(
  text?: string | null,
  target?: string,
  position?: number,
): boolean {
  return toString(text).endsWith(
    textOf(target),
    position === undefined ? position : toInteger(position),
  );
}
