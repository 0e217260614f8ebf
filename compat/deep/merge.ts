import type { Loose } from "../_internal/types.ts";
import { countSources } from "../object/_count_sources.ts";
import { mergeSources } from "./_merge.ts";

/**
 * Merges sources into an object at any depth, left to right, and returns it.
 *
 * Own and inherited enumerable string keys are read. Plain objects and arrays are
 * merged, other values are assigned, and `undefined` replaces nothing. A nested
 * prototype or built-in is never written to.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { merge } from "@scope/toolkit/compat";
 *
 * assertEquals(merge({ a: [{ b: 1 }] }, { a: [{ c: 2 }] }), { a: [{ b: 1, c: 2 }] });
 * ```
 */
export function merge<T, A>(object: T, source: A): T & A;
/** With two sources. */
export function merge<T, A, B>(object: T, a: A, b: B): T & A & B;
/** With three sources. */
export function merge<T, A, B, C>(object: T, a: A, b: B, c: C): T & A & B & C;
/** With four sources. */
export function merge<T, A, B, C, D>(
  object: T,
  a: A,
  b: B,
  c: C,
  d: D,
): T & A & B & C & D;
/** With any number of sources. */
export function merge(object: unknown, ...sources: unknown[]): Loose;
export function merge(...args: unknown[]): unknown {
  return mergeSources(args, countSources(args), {});
}
