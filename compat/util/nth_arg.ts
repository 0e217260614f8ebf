import type { Loose } from "../_internal/types.ts";
import { toInteger } from "../lang/to_integer.ts";

/**
 * Makes a function that returns its argument at index `n`. A negative index
 * counts from the end.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { nthArg } from "@scope/toolkit/compat";
 *
 * assertEquals(nthArg(-1)("a", "b", "c"), "c");
 * ```
 */
export function nthArg(n?: number): (...args: Loose[]) => Loose {
  const index = toInteger(n);
  return (...args) => args.at(index);
}
