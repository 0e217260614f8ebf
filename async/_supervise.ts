import { onAbort } from "../_internal/on_abort.ts";
import { startTimer } from "../_internal/timer.ts";
import { TimeoutError } from "./errors.ts";

/** When to give up on a piece of work. */
export interface Limits {
  readonly signal: AbortSignal | undefined;
  readonly ms: number;
  /** The message of the `TimeoutError`. */
  readonly message?: string | undefined;
}

/**
 * Settles as the result of `start` does, unless the signal aborts or the time
 * passes first. It then rejects, and gives `stop` the same reason.
 */
export function supervise<T>(
  start: () => T | PromiseLike<T>,
  stop: (reason: unknown) => void,
  { signal, ms, message }: Limits,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const cancelTimer = ms === Infinity
      ? undefined
      : startTimer(ms, () => interrupt(new TimeoutError(message)));
    const unsubscribe = signal &&
      onAbort(signal, () => interrupt(signal.reason));

    function cleanUp(): void {
      cancelTimer?.();
      unsubscribe?.();
    }
    function succeed(value: T): void {
      cleanUp();
      resolve(value);
    }
    function fail(error: unknown): void {
      cleanUp();
      reject(error);
    }
    function interrupt(reason: unknown): void {
      fail(reason);
      stop(reason);
    }

    try {
      Promise.resolve(start()).then(succeed, fail);
    } catch (error) {
      fail(error);
    }
  });
}
