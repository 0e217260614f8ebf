import { hasTag } from "./_base_tag.ts";

/**
 * Whether a value is an `arguments` object.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isArguments } from "@scope/toolkit/compat";
 *
 * assertEquals(isArguments([1]), false);
 * ```
 */
export function isArguments(value?: unknown): value is IArguments {
  return hasTag(value, "Arguments");
}
