import { expectFunction } from "../_internal/expect_function.ts";
import type { Loose } from "../_internal/types.ts";

/**
 * Makes a predicate that gives the opposite answer.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { negate } from "@scope/toolkit/compat";
 *
 * assertEquals([1, 2, 3].filter(negate((n: number) => n > 1)), [1]);
 * ```
 *
 * @throws {TypeError} If `predicate` is not a function.
 */
export function negate<Args extends Loose[]>(
  predicate: (...args: Args) => unknown,
): (...args: Args) => boolean {
  expectFunction(predicate);
  return function (this: unknown, ...args) {
    return !predicate.apply(this, args);
  };
}
