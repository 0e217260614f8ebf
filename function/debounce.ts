import {
  assertNonNegative,
  assertObject,
} from "../_internal/assert_argument.ts";
import type { AnyFunction } from "../_internal/types.ts";
import { pace } from "./_pace.ts";
import type { CallEdge, PacedFunction } from "./paced_function.ts";

/** Options for {@link debounce}. */
export interface DebounceOptions {
  /**
   * When to run: on the first call of a burst, after its last, or both. With both, a
   * lone call runs once. The default is `["trailing"]`.
   */
  edges?: readonly CallEdge[] | undefined;
  /** The longest that continual calls may put off a run, in milliseconds. */
  maxWait?: number | undefined;
  /** Cancels the waiting call when it aborts, and makes later calls do nothing. */
  signal?: AbortSignal | undefined;
}

/** What {@link debounce} returns. */
export interface DebouncedFunction<F extends AnyFunction>
  extends PacedFunction<F> {
  /** Starts the wait again, as a call would, and keeps the waiting arguments. */
  schedule(): void;
}

/**
 * Makes a function that runs `fn` once calls have stopped for `ms`
 * milliseconds, with the `this` and arguments of the last call.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { debounce } from "@scope/toolkit/function";
 *
 * const saved: string[] = [];
 * const save = debounce((text: string) => saved.push(text), 300);
 * save("a");
 * save("ab");
 * assertEquals(save.isPending(), true);
 * save.flush();
 * assertEquals(saved, ["ab"]);
 * ```
 *
 * @throws {RangeError} If `ms` or `maxWait` is negative or `NaN`.
 */
export function debounce<F extends AnyFunction>(
  fn: F,
  ms: number,
  options: DebounceOptions = {},
): DebouncedFunction<F> {
  assertNonNegative("ms", ms);
  assertObject("options", options);
  const { edges = ["trailing"], maxWait, signal } = options;
  if (maxWait !== undefined) assertNonNegative("maxWait", maxWait);
  const [debounced, schedule] = pace(fn, ms, maxWait, edges, signal);
  return Object.assign(debounced, { schedule });
}
