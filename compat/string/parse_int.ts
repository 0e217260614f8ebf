import { toString } from "../lang/to_string.ts";

/**
 * Reads an integer from the start of a text, in base 10 unless `radix` or a
 * `0x` says otherwise. Passed to `map`, it does not take the index for a radix.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseInt } from "@scope/toolkit/compat";
 *
 * assertEquals(["6", "08", "10px"].map(parseInt), [6, 8, 10]);
 * assertEquals(parseInt("ff", 16), 255);
 * ```
 */
export function parseInt(
  text?: string | null,
  radix?: number,
  guard?: unknown,
): number {
  radix = guard || !radix ? 0 : +radix;
  return Number.parseInt(toString(text), radix);
}
