import {
  assertFunction,
  assertNonNegative,
} from "../_internal/assert_argument.ts";
import { abortable } from "./_abortable.ts";
import {
  assertDelay,
  assertHook,
  assertRetries,
  signalOf,
} from "./_arguments.ts";
import { supervise } from "./_supervise.ts";
import { idleSignal, type LazyController } from "./_task_signal.ts";
import { backoff } from "./backoff.ts";
import { delay } from "./delay.ts";
import type { AbortOptions } from "./types.ts";

/** What {@link retry} passes to each attempt. */
export interface RetryContext {
  /** The number of this attempt, from 0. */
  readonly attempt: number;
  /** Aborts when this attempt times out or the caller's signal aborts. */
  readonly signal: AbortSignal;
}

/** Options of {@link retry}. Each `attempt` is the one that just failed. */
export interface RetryOptions extends AbortOptions {
  /** How many more attempts may follow the first. 3 by default. */
  retries?: number | undefined;
  /** The milliseconds between attempts. `backoff()` by default. */
  delay?: number | ((attempt: number, error: unknown) => number) | undefined;
  /** The milliseconds after which an attempt fails with a `TimeoutError`. */
  timeout?: number | undefined;
  /** Whether an error is worth another attempt. All are, by default. */
  shouldRetry?:
    | ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>)
    | undefined;
  /** Called, and awaited, before each wait for another attempt. */
  onRetry?: ((error: unknown, attempt: number) => unknown) | undefined;
}

/** With no delay, how many attempts run before timers and I/O get a turn. */
const ATTEMPTS_PER_TURN = 32;

/**
 * Calls `fn` until it succeeds, and rejects with its last error if it never
 * does.
 *
 * An abort ends an attempt or a wait at once. A number in place of the options
 * is `retries`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { retry } from "@scope/toolkit/async";
 *
 * const result = await retry(({ attempt }) => {
 *   if (attempt < 2) throw new Error("Not yet");
 *   return attempt;
 * }, { retries: 5, delay: 1, timeout: 1000 });
 * assertEquals(result, 2);
 * ```
 *
 * @throws {RangeError} As a rejection, if `retries` or a duration is negative
 * or `NaN`.
 */
export function retry<T>(
  fn: (context: RetryContext) => T | PromiseLike<T>,
  retriesOrOptions?: number | RetryOptions,
): Promise<T> {
  try {
    assertFunction("fn", fn);
    const options = typeof retriesOrOptions === "number"
      ? { retries: retriesOrOptions }
      : retriesOrOptions;
    const signal = signalOf(options);
    const plan = planOf(options ?? {}, signal);
    signal?.throwIfAborted();
    return abortable(
      attemptOnce(fn, 0, plan).catch((error) => keepTrying(fn, error, plan)),
      signal,
    );
  } catch (error) {
    return Promise.reject(error);
  }
}

type Attempt<T> = (context: RetryContext) => T | PromiseLike<T>;

/** The options of one call, read once and checked. */
interface Plan extends RetryOptions {
  retries: number;
  timeout: number;
}

function planOf(options: RetryOptions, signal: AbortSignal | undefined): Plan {
  const { retries = 3, delay, timeout = Infinity, shouldRetry, onRetry } =
    options;
  assertRetries("retries", retries);
  if (delay !== undefined) assertDelay(delay);
  assertNonNegative("timeout", timeout);
  assertHook("shouldRetry", shouldRetry);
  assertHook("onRetry", onRetry);
  return { retries, delay, timeout, shouldRetry, onRetry, signal };
}

/** Makes the attempts that follow a first one, which failed with `firstError`. */
function keepTrying<T>(
  fn: Attempt<T>,
  firstError: unknown,
  plan: Plan,
): Promise<T> {
  const { retries, delay: pause = backoff(), shouldRetry, onRetry, signal } =
    plan;
  let attempt = 0;
  // A handler in place of a loop with `await` saves each failure a throw.
  return new Promise((resolve, reject) => {
    const recover = async (error: unknown) => {
      try {
        if (
          attempt >= retries || signal?.aborted ||
          shouldRetry && !(await shouldRetry(error, attempt))
        ) return reject(error);
        signal?.throwIfAborted();
        if (onRetry) await onRetry(error, attempt);
        signal?.throwIfAborted();
        const ms = typeof pause === "function" ? pause(attempt, error) : pause;
        assertNonNegative("delay", ms);
        if (++attempt % ATTEMPTS_PER_TURN === 0 || ms > 0) {
          await delay(ms, { signal });
        }
        signal?.throwIfAborted();
        attemptOnce(fn, attempt, plan).then(resolve, recover);
      } catch (failure) {
        reject(failure);
      }
    };
    recover(firstError);
  });
}

function attemptOnce<T>(
  fn: Attempt<T>,
  attempt: number,
  { timeout, signal }: Plan,
): Promise<T> {
  try {
    return timeout === Infinity
      ? Promise.resolve(fn({ attempt, signal: signal ?? idleSignal() }))
      : attemptWithin(timeout, fn, attempt, signal);
  } catch (error) {
    return Promise.reject(error);
  }
}

function attemptWithin<T>(
  ms: number,
  fn: Attempt<T>,
  attempt: number,
  signal: AbortSignal | undefined,
): Promise<T> {
  const start = (controller: LazyController) =>
    fn({
      attempt,
      get signal() {
        return controller.signal;
      },
    });
  return supervise(start, signal, ms);
}
