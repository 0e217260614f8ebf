import { onAbort } from "../_internal/on_abort.ts";
import { startTimer } from "../_internal/timer.ts";
import { LazyController } from "./_task_signal.ts";
import { TimeoutError } from "./errors.ts";

/**
 * Runs `start` until it settles, `signal` aborts or `ms` pass. In the last two
 * cases, it aborts the controller that it gave to `start`.
 */
export function supervise<T>(
  start: (controller: LazyController) => T | PromiseLike<T>,
  signal: AbortSignal | undefined,
  ms: number,
  message?: string,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const controller = new LazyController();
    const cancelTimer = ms === Infinity
      ? undefined
      : startTimer(ms, () => interrupt(new TimeoutError(message)));
    const unsubscribe = signal &&
      onAbort(signal, () => interrupt(signal.reason));

    function fail(error: unknown): void {
      cancelTimer?.();
      unsubscribe?.();
      reject(error);
    }
    function interrupt(reason: unknown): void {
      fail(reason);
      controller.abort(reason);
    }

    try {
      Promise.resolve(start(controller)).then((value) => {
        cancelTimer?.();
        unsubscribe?.();
        resolve(value);
      }, fail);
    } catch (error) {
      fail(error);
    }
  });
}
