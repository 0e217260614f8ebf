import type { Loose } from "../_internal/types.ts";

/**
 * Whether a value is an array. This is `Array.isArray` itself.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isArray } from "@scope/toolkit/compat";
 *
 * assertEquals(isArray([1]), true);
 * ```
 */
// Read inside a call, so that a bundler may drop it when it is not used.
export const isArray: <T = Loose>(value?: unknown) => value is T[] =
  /* @__PURE__ */ (() => Array.isArray as Loose)();
