import type { Loose } from "../_internal/types.ts";
import { countSources } from "../object/_count_sources.ts";
import { mergeSources } from "./_merge.ts";

/**
 * Fills in what is `undefined` in an object at any depth, and returns the object.
 *
 * The first source that has a value wins. A nested prototype, built-in or
 * inherited method is never written to.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { defaultsDeep } from "@scope/toolkit/compat";
 *
 * assertEquals(defaultsDeep({ a: { b: 2 } }, { a: { b: 1, c: 3 } }), { a: { b: 2, c: 3 } });
 * ```
 */
export function defaultsDeep(object: unknown, ...sources: unknown[]): Loose;
export function defaultsDeep(...args: unknown[]): unknown {
  return mergeSources(args, countSources(args), { keepExisting: true });
}
