import {
  assertFunction,
  assertLimit,
  assertObject,
  badNumber,
} from "../_internal/assert_argument.ts";
import { startTimer } from "../_internal/timer.ts";
import { abortable } from "./_abortable.ts";
import { signalOf } from "./_arguments.ts";
import { Gate } from "./_gate.ts";
import { Link, LinkedQueue } from "./_linked_queue.ts";
import type { AbortOptions } from "./types.ts";

/** How many milliseconds ahead of `performance.now` a real timer can fire. */
const MAX_EARLINESS = 2;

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
 * how many calls are running. It goes by `performance.now`, and holds a timer
 * only while calls wait.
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

  /** When each start leaves the window, oldest first. */
  const expiries = new LinkedQueue<Link<number>>();
  const gate = new Gate(maxCalls, tendTimer);
  let cancelTimer: (() => void) | undefined;
  // Fake timers can run ahead of the clock. Catching up keeps calls moving.
  let lead = 0;
  const now = () => performance.now() + lead;

  function tendTimer(): void {
    if (gate.waiters.size === 0) {
      cancelTimer?.();
      cancelTimer = undefined;
    } else if (!cancelTimer && expiries.first) {
      const due = expiries.first.value;
      cancelTimer = startTimer(Math.max(due - now(), 0), () => {
        cancelTimer = undefined;
        const early = due - now();
        if (early > MAX_EARLINESS) lead += early;
        expire();
      });
    }
  }

  function expire(): void {
    const time = now();
    let count = 0;
    for (; expiries.first && expiries.first.value <= time; count++) {
      expiries.remove(expiries.first);
    }
    gate.release(count);
  }

  function countStart(): void {
    if (maxCalls === Infinity) return gate.release(1);
    expiries.push(new Link(now() + perInterval));
    expire();
  }

  async function call(self: This, args: Args): Promise<R> {
    signal?.throwIfAborted();
    if (gate.used === maxCalls && gate.waiters.size === 0) expire();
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
    return abortable(call(this, args), signal);
  };
}
