import { assertFunction, assertLimit } from "../_internal/assert_argument.ts";
import { tagOf } from "../_internal/kind.ts";
import type { AnyFunction } from "../_internal/types.ts";
import { assertHook, assertSource, signalOf } from "./_arguments.ts";
import { Runner, type RunObserver, startJob } from "./_runner.ts";
import { LazyController, mayReadArgument } from "./_task_signal.ts";
import type { AsyncMapper, AsyncSource, ConcurrencyOptions } from "./types.ts";

/** Builds the result of a run from its jobs' outcomes, and does not throw. */
export interface Collector<T, R, Result>
  extends Pick<RunObserver<T, R>, "onValue" | "onError"> {
  result: Result;
}

/** Collects values in the order of their items, or outcomes if `settle`. */
export function inOrder(
  source: unknown,
  settle?: boolean,
): Collector<unknown, unknown, unknown[]> {
  // Room for every result saves growing the array.
  const result: unknown[] = Array.isArray(source)
    ? new Array(source.length)
    : [];
  if (!settle) {
    return { result, onValue: (value, index) => result[index] = value };
  }
  return {
    result,
    onValue: (value, index) => result[index] = { status: "fulfilled", value },
    onError: (reason, index) => result[index] = { status: "rejected", reason },
  };
}

/** Checks `fn`, and makes a controller if `fn` can read a signal at `index`. */
export function controllerFor(
  fn: AnyFunction,
  index: number,
  name = "fn",
): LazyController | undefined {
  assertFunction(name, fn);
  return mayReadArgument(fn, index) ? new LazyController() : undefined;
}

function sizeOf(source: unknown): number | undefined {
  if (Array.isArray(source)) return source.length;
  return /^(Set|Map)$/.test(tagOf(source))
    ? (source as Set<unknown>).size
    : undefined;
}

/**
 * Starts a job for every item at once. With no cap, signal or hook, there is
 * nothing to start or stop later, which saves the {@link Runner}'s bookkeeping.
 */
function runTogether<T, R, Result>(
  items: readonly T[],
  job: AsyncMapper<T, R>,
  { result, onValue }: Collector<T, R, Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    let left = items.length;
    for (let index = 0; index < items.length; index++) {
      startJob(job, items[index], index).then((value) => {
        onValue(value, index, items[index]);
        if (--left === 0) resolve(result);
      }, reject);
    }
    if (left === 0) resolve(result);
  });
}

/**
 * Checks the arguments that the `mapAsync` family shares, and runs `job` over
 * the whole of `source`. A bad argument rejects.
 */
export function runAll<T, R, Result>(
  source: AsyncSource<T>,
  job: AsyncMapper<T, R>,
  options: ConcurrencyOptions | undefined,
  controller: LazyController | undefined,
  collector: Collector<T, R, Result>,
): Promise<Result> {
  const { result, onValue, onError } = collector;
  if (
    options === undefined && !controller && !onError && Array.isArray(source)
  ) {
    // A copy, as a job may change the array.
    return runTogether(source.slice(), job, collector);
  }
  return new Promise((resolve, reject) => {
    assertSource("source", source);
    const signal = signalOf(options);
    const { concurrency = Infinity, onProgress } = options ?? {};
    assertLimit("concurrency", concurrency);
    assertHook("onProgress", onProgress);
    const total = onProgress && sizeOf(source);
    new Runner(source, job, concurrency, controller, {
      onValue,
      onError,
      onProgress: onProgress && ((done) => onProgress(done, total)),
      onEnd: () => resolve(result),
      onFailure: reject,
    }).start(signal);
  });
}
