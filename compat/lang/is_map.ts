import type { Loose } from "../_internal/types.ts";
import { isBuiltin } from "./_is_builtin.ts";

/**
 * Whether a value is a `Map`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isMap } from "@scope/toolkit/compat";
 *
 * assertEquals(isMap(new Map()), true);
 * ```
 */
export function isMap(value?: unknown): value is Map<Loose, Loose> {
  return isBuiltin(value, Map, "size");
}
