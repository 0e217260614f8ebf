import { tagOf } from "../../_internal/kind.ts";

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
  return typeof value === "object" && tagOf(value) === "Arguments";
}
