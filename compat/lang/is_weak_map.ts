import type { Loose } from "../_internal/types.ts";
import { hasTag } from "./_base_tag.ts";

/**
 * Whether a value is a `WeakMap`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isWeakMap } from "@scope/toolkit/compat";
 *
 * assertEquals(isWeakMap(new WeakMap()), true);
 * ```
 */
export function isWeakMap(value?: unknown): value is WeakMap<object, Loose> {
  return hasTag(value, "WeakMap");
}
