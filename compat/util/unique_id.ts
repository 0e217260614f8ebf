import { host } from "../_internal/host.ts";
import { toString } from "../lang/to_string.ts";

/**
 * The next number of a counter, as text after `prefix`. Each copy of `_` counts
 * from 1.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { uniqueId } from "@scope/toolkit/compat";
 *
 * assertEquals(uniqueId("row_") === uniqueId("row_"), false);
 * ```
 */
export function uniqueId(prefix?: string): string {
  const id = (host.lastId ?? 0) + 1;
  host.lastId = id;
  return toString(prefix) + id;
}
