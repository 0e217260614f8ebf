import type { AnyFunction } from "../_internal/types.ts";
import { signalOf } from "./_arguments.ts";
import { controllerFor, runAll } from "./_run_all.ts";
import type { AbortOptions, AsyncSource } from "./types.ts";

/** One step of {@link reduceAsync}. */
export type AsyncReducer<T, Total, Source = readonly T[]> = (
  total: Total,
  item: T,
  index: number,
  source: Source,
  signal: AbortSignal,
) => Total | PromiseLike<Total>;

/**
 * Folds items into one value with an async function, one item at a time.
 *
 * Without `initial`, the first item is the start, and an empty source gives
 * `undefined`. To pass a `signal`, give an `initial`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { reduceAsync } from "@scope/toolkit/async";
 *
 * const add = (sum: number, n: number) => Promise.resolve(sum + n);
 * assertEquals(await reduceAsync([1, 2, 3], add, 10), 16);
 * assertEquals(await reduceAsync([1, 2, 3], add), 6);
 * ```
 *
 * @throws {TypeError} As a rejection, if `source` is not iterable.
 */
export function reduceAsync<T, Total>(
  source: readonly T[],
  fn: AsyncReducer<T, Total>,
  initial: Total,
  options?: AbortOptions,
): Promise<Total>;
/** Folds an array, starting from its first item. */
export function reduceAsync<T>(
  source: readonly T[],
  fn: AsyncReducer<T, T>,
): Promise<T | undefined>;
/** Folds an iterable or an async iterable, starting from `initial`. */
export function reduceAsync<T, Total>(
  source: AsyncSource<T>,
  fn: AsyncReducer<T, Total, AsyncSource<T>>,
  initial: Total,
  options?: AbortOptions,
): Promise<Total>;
/** Folds an iterable or an async iterable, starting from its first item. */
export function reduceAsync<T>(
  source: AsyncSource<T>,
  fn: AsyncReducer<T, T, AsyncSource<T>>,
): Promise<T | undefined>;
export async function reduceAsync(
  source: AsyncSource<unknown>,
  fn: AnyFunction,
  ...rest: [initial?: unknown, options?: AbortOptions]
): Promise<unknown> {
  let total = rest[0];
  await runAll(
    source,
    (item, index, signal) =>
      index === 0 && rest.length === 0
        ? item
        : fn(total, item, index, source, signal),
    { concurrency: 1, signal: signalOf(rest[1]) },
    controllerFor(fn, 4),
    { result: undefined, onValue: (value) => total = value },
  );
  return total;
}
