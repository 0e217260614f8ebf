import {
  assertFunction,
  assertLimit,
  assertObject,
  badNumber,
} from "../_internal/assert_argument.ts";
import { abortable } from "./_abortable.ts";
import { signalOf } from "./_arguments.ts";
import { BackgroundTimer } from "./_background_timer.ts";
import { Gate } from "./_gate.ts";
import { Link, LinkedQueue } from "./_linked_queue.ts";
import type { AbortOptions } from "./types.ts";

/** Options of {@link rateLimit}. */
export interface RateLimitOptions extends AbortOptions {
  /** The most calls that may start in any one window. */
  maxCalls: number;
  /** The length of the window, in milliseconds. */
  perInterval: number;
}

/**
 * Wraps `fn` so that at most `maxCalls` calls start in any `perInterval`
 * milliseconds. The rest wait in order.
 *
 * The window slides, so there is no burst at a boundary. It limits starts, not
 * how many calls are running. It keeps a process alive only while calls wait.
 * An abort rejects every call: waiting, running and later.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { rateLimit } from "@scope/toolkit/async";
 *
 * const stamp = rateLimit(() => performance.now(), { maxCalls: 2, perInterval: 20 });
 * const [first, , third] = await Promise.all([stamp(), stamp(), stamp()]);
 * assert(third - first >= 20);
 * ```
 *
 * @throws {RangeError} If `maxCalls` is not a positive integer, or
 * `perInterval` is not above 0.
 */
export function rateLimit<Args extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: Args) => R | PromiseLike<R>,
  options: RateLimitOptions,
): (this: This, ...args: Args) => Promise<R> {
  assertFunction("fn", fn);
  assertObject("options", options);
  const signal = signalOf(options);
  const { maxCalls, perInterval } = options;
  assertLimit("maxCalls", maxCalls);
  if (!(typeof perInterval === "number" && perInterval > 0)) {
    badNumber("perInterval", "more than 0", perInterval);
  }

  /** One timer for each start in the current window, oldest first. */
  const timers = new LinkedQueue<Link<BackgroundTimer>>();
  const gate = new Gate(maxCalls, tendTimers);

  function tendTimers(): void {
    while (signal?.aborted && timers.first) {
      timers.first.value.cancel();
      timers.remove(timers.first);
    }
    timers.first?.value.keepAlive(gate.waiters.size > 0);
  }

  function countStart(): void {
    if (maxCalls === Infinity) return gate.release(1);
    const link: Link<BackgroundTimer> = new Link(
      new BackgroundTimer(perInterval, () => {
        timers.remove(link);
        gate.release(1);
      }),
    );
    timers.push(link);
    tendTimers();
  }

  async function call(self: This, args: Args): Promise<R> {
    signal?.throwIfAborted();
    const turn = gate.enter(1, signal);
    if (turn) {
      await turn.promise;
      gate.woke();
      signal?.throwIfAborted();
    }
    try {
      return fn.apply(self, args);
    } finally {
      // Timed from after the call, so no clock that `fn` reads sees less.
      countStart();
    }
  }

  return function (...args) {
    const result = abortable(call(this, args), signal);
    return signal ? result.finally(tendTimers) : result;
  };
}
