import {
  assertFunction,
  assertLimit,
  assertNonNegative,
} from "../_internal/assert_argument.ts";
import { abortable } from "./_abortable.ts";
import { signalOf } from "./_arguments.ts";
import { CircuitOpenError } from "./errors.ts";
import type { AbortOptions } from "./types.ts";

/** Whether a circuit breaker lets through all calls, none, or one trial. */
export type CircuitState = "closed" | "open" | "half-open";

/** Options of {@link circuitBreaker}. */
export interface CircuitBreakerOptions extends AbortOptions {
  /** How many failures in a row open the circuit. 5 by default. */
  threshold?: number | undefined;
  /** The milliseconds for which it stays open. 60,000 by default. */
  resetAfter?: number | undefined;
}

/** A function behind a circuit breaker. */
export interface CircuitBreaker<Args extends unknown[], R, This = unknown> {
  /** Calls the function, or rejects with a `CircuitOpenError`. */
  (this: This, ...args: Args): Promise<R>;
  /** The state of the circuit now. */
  readonly state: CircuitState;
}

/**
 * Wraps `fn` so that calls fail fast while it keeps failing.
 *
 * After `threshold` failures in a row, calls reject with a `CircuitOpenError`.
 * After `resetAfter`, one trial call goes through: its success closes the
 * circuit, and its failure opens it again. Others are refused until the trial
 * ends, so give `fn` a timeout. It goes by `performance.now`, and holds no timer.
 *
 * @example
 * ```ts
 * import { assertEquals, assertRejects } from "@std/assert";
 * import { circuitBreaker, CircuitOpenError } from "@scope/toolkit/async";
 *
 * const call = circuitBreaker(() => Promise.reject("down"), { threshold: 2 });
 * await assertRejects(call);
 * await assertRejects(call);
 * assertEquals(call.state, "open");
 * await assertRejects(call, CircuitOpenError);
 * ```
 *
 * @throws {RangeError} If `threshold` is not a positive integer, or
 * `resetAfter` is negative or `NaN`.
 */
export function circuitBreaker<Args extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: Args) => R,
  options?: CircuitBreakerOptions,
): CircuitBreaker<Args, Awaited<R>, This> {
  assertFunction("fn", fn);
  const signal = signalOf(options);
  const { threshold = 5, resetAfter = 60_000 } = options ?? {};
  assertLimit("threshold", threshold);
  assertNonNegative("resetAfter", resetAfter);

  /** When a trial call may go through, unless the circuit is closed. */
  let trialAt: number | undefined;
  let failures = 0;
  let isOnTrial = false;
  let cause: unknown;
  // A call from before the circuit last opened says nothing about it now.
  let openings = 0;

  function getState(): CircuitState {
    if (trialAt === undefined) return "closed";
    return performance.now() < trialAt ? "open" : "half-open";
  }

  function open(error: unknown): void {
    trialAt = performance.now() + resetAfter;
    cause = error;
    isOnTrial = false;
    openings++;
  }

  async function call(self: This, args: Args): Promise<Awaited<R>> {
    signal?.throwIfAborted();
    const state = getState();
    if (state === "open" || isOnTrial) {
      throw new CircuitOpenError(undefined, { cause });
    }
    isOnTrial = state === "half-open";
    const openingsBefore = openings;
    try {
      const value = await fn.apply(self, args);
      if (openings === openingsBefore) {
        trialAt = undefined;
        failures = 0;
        isOnTrial = false;
        cause = undefined;
      }
      return value;
    } catch (error) {
      if (
        openings === openingsBefore && !signal?.aborted &&
        ++failures >= threshold
      ) open(error);
      throw error;
    }
  }

  return Object.defineProperty(
    function (this: This, ...args: Args) {
      return abortable(call(this, args), signal);
    },
    "state",
    { get: getState, enumerable: true },
  ) as CircuitBreaker<Args, Awaited<R>, This>;
}
