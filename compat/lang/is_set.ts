import type { Loose } from "../_internal/types.ts";
import { isBuiltin } from "./_is_builtin.ts";

/**
 * Whether a value is a `Set`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isSet } from "@scope/toolkit/compat";
 *
 * assertEquals(isSet(new Set()), true);
 * ```
 */
export function isSet(value?: unknown): value is Set<Loose> {
  return isBuiltin(value, Set, "size");
}
