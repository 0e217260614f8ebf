import { expectFunction } from "../_internal/expect_function.ts";
import type { Loose } from "../_internal/types.ts";
import { toInteger } from "../lang/to_integer.ts";

/**
 * Makes a function that spreads its argument at `start` into the arguments of
 * `func`. Those before it are kept, and those after are dropped.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { spread } from "@scope/toolkit/compat";
 *
 * assertEquals(spread(Math.max)([1, 3, 2]), 3);
 * ```
 *
 * @throws {TypeError} If `func` is not a function.
 */
export function spread<Result>(
  func: (...args: Loose[]) => Result,
  start?: number,
): (...args: Loose[]) => Result {
  expectFunction(func);
  const index = Math.max(toInteger(start), 0);
  return function (this: unknown, ...args) {
    const list = args[index];
    const all = args.slice(0, index);
    const length = list ? list.length : 0;
    for (let i = 0; i < length; i++) all.push(list[i]);
    return func.apply(this, all);
  };
}
