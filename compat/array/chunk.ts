import { isCallbackCall } from "../_internal/is_callback_call.ts";
import type { List, Loose, Maybe } from "../_internal/types.ts";
import { toInteger } from "../lang/to_integer.ts";
import { copyRange } from "./_list.ts";

/**
 * Splits a list into arrays of `size` items, 1 by default. The last may be
 * shorter, and a size below 1 gives no arrays.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { chunk } from "@scope/toolkit/compat";
 *
 * assertEquals(chunk([1, 2, 3], 2), [[1, 2], [3]]);
 * ```
 */
export function chunk<T>(array: Maybe<List<T>>, size?: number): T[][];
export function chunk(
  array: Loose,
  size?: unknown,
  guard?: unknown,
): unknown[] {
  const isDefault = guard
    ? isCallbackCall(array, size, guard)
    : size === undefined;
  const step = isDefault ? 1 : toInteger(size);
  const length = array?.length;
  if (!length || step < 1) return [];
  const chunks = new Array(Math.ceil(length / step));
  for (let i = 0, start = 0; start < length; start += step) {
    chunks[i++] = copyRange(array, start, Math.min(start + step, length));
  }
  return chunks;
}
