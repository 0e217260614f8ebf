import { allKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { writeKey } from "../_internal/write_key.ts";
import { eq } from "../lang/eq.ts";
import { countSources } from "./_count_sources.ts";

/**
 * Fills in the `undefined` properties of an object from the own and inherited
 * ones of each source, and returns it. Earlier sources win.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { defaults } from "@scope/toolkit/compat";
 *
 * assertEquals(defaults({ a: 1 }, { a: 2, b: 2 }, { b: 3 }), { a: 1, b: 2 });
 * ```
 */
export function defaults<T, S1>(object: T, source: S1): NonNullable<S1 & T>;
/** Takes two sources. */
export function defaults<T, S1, S2>(
  object: T,
  source1: S1,
  source2: S2,
): NonNullable<S2 & S1 & T>;
/** Takes three sources. */
export function defaults<T, S1, S2, S3>(
  object: T,
  source1: S1,
  source2: S2,
  source3: S3,
): NonNullable<S3 & S2 & S1 & T>;
/** Takes four sources. */
export function defaults<T, S1, S2, S3, S4>(
  object: T,
  source1: S1,
  source2: S2,
  source3: S3,
  source4: S4,
): NonNullable<S4 & S3 & S2 & S1 & T>;
/** Takes no source. */
export function defaults<T>(object: T): NonNullable<T>;
/** Takes any number of sources. */
export function defaults<Result = Loose>(
  object: unknown,
  ...sources: unknown[]
): Result;
export function defaults(...args: Loose[]): unknown {
  const target = Object(args[0]);
  const count = countSources(args);
  for (let i = 1; i <= count; i++) {
    for (const key of allKeys(args[i])) {
      const value = target[key];
      // What every object inherits, such as `toString`, counts as missing.
      if (
        value === undefined ||
        eq(value, (Object.prototype as Loose)[key]) &&
          !Object.hasOwn(target, key)
      ) {
        writeKey(target, key, args[i][key]);
      }
    }
  }
  return target;
}
