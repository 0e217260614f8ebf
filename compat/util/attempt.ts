import type { Loose } from "../_internal/types.ts";
import { isError } from "../lang/is_error.ts";

/**
 * Calls a function and returns its result, or the error it threw. A thrown
 * value that is not an error becomes the message of one.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { attempt } from "@scope/toolkit/compat";
 *
 * assertEquals(attempt(JSON.parse, "{") instanceof SyntaxError, true);
 * ```
 */
export function attempt<R>(
  fn: (...args: Loose[]) => R,
  ...args: unknown[]
): R | Error {
  try {
    return fn(...args);
  } catch (thrown) {
    return isError(thrown) ? thrown : new Error(thrown as string);
  }
}
