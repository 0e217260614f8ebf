import { ownKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { assignSources, assignSourcesWith } from "./_assign_sources.ts";
import type { AssignCustomizer } from "./types.ts";

/**
 * Copies the own enumerable string keys of each source to an object, and
 * returns it. Later sources win.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { assign } from "@scope/toolkit/compat";
 *
 * assertEquals(assign({ a: 1 }, { b: 2 }, { a: 3 }), { a: 3, b: 2 });
 * ```
 */
export function assign<T, S1>(object: T, source: S1): T & S1;
/** Takes two sources. */
export function assign<T, S1, S2>(
  object: T,
  source1: S1,
  source2: S2,
): T & S1 & S2;
/** Takes three sources. */
export function assign<T, S1, S2, S3>(
  object: T,
  source1: S1,
  source2: S2,
  source3: S3,
): T & S1 & S2 & S3;
/** Takes four sources. */
export function assign<T, S1, S2, S3, S4>(
  object: T,
  source1: S1,
  source2: S2,
  source3: S3,
  source4: S4,
): T & S1 & S2 & S3 & S4;
/** Takes no source. */
export function assign<T>(object: T): T;
/** Takes any number of sources. */
export function assign<Result = Loose>(
  object: unknown,
  ...sources: unknown[]
): Result;
export function assign(...args: unknown[]): unknown {
  return assignSources(args, ownKeys);
}

/**
 * Like `assign`, but `customizer(objectValue, sourceValue, key, object,
 * source)` may choose each value.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { assignWith } from "@scope/toolkit/compat";
 *
 * assertEquals(assignWith({ a: 1 }, { a: 2 }, (x, y) => x + y), { a: 3 });
 * ```
 */
export function assignWith<T, S1>(
  object: T,
  source: S1,
  customizer: AssignCustomizer,
): T & S1;
/** Takes two sources. */
export function assignWith<T, S1, S2>(
  object: T,
  source1: S1,
  source2: S2,
  customizer: AssignCustomizer,
): T & S1 & S2;
/** Takes three sources. */
export function assignWith<T, S1, S2, S3>(
  object: T,
  source1: S1,
  source2: S2,
  source3: S3,
  customizer: AssignCustomizer,
): T & S1 & S2 & S3;
/** Takes four sources. */
export function assignWith<T, S1, S2, S3, S4>(
  object: T,
  source1: S1,
  source2: S2,
  source3: S3,
  source4: S4,
  customizer: AssignCustomizer,
): T & S1 & S2 & S3 & S4;
/** Takes no source. */
export function assignWith<T>(object: T): T;
/** Takes any number of sources. */
export function assignWith<Result = Loose>(
  object: unknown,
  ...sources: unknown[]
): Result;
export function assignWith(...args: unknown[]): unknown {
  return assignSourcesWith(args, ownKeys);
}
