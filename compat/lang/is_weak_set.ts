import { hasTag } from "./_base_tag.ts";

/**
 * Whether a value is a `WeakSet`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isWeakSet } from "@scope/toolkit/compat";
 *
 * assertEquals(isWeakSet(new WeakSet()), true);
 * ```
 */
export function isWeakSet(value?: unknown): value is WeakSet<object> {
  return hasTag(value, "WeakSet");
}
