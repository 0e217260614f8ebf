import { badArgument } from "../_internal/assert_argument.ts";
import { ignore } from "./_abortable.ts";
import { idleSignal, mayReadArgument } from "./_task_signal.ts";
import type { AsyncWork } from "./types.ts";

/** Requires a promise or a function. */
export function assertWork(work: unknown): void {
  if (
    typeof work !== "function" &&
    typeof (work as PromiseLike<unknown> | undefined)?.then !== "function"
  ) badArgument("work", "a promise or a function", work);
}

/** Starts `work` if it is a function, with a signal if it can read one. */
export function startWork<T>(
  work: AsyncWork<T>,
  owner: { readonly signal: AbortSignal },
): T | PromiseLike<T> {
  if (typeof work !== "function") return work;
  return work(mayReadArgument(work, 0) ? owner.signal : idleSignal());
}

/**
 * Rejects a call that will not wait for `work`. A promise is already running,
 * and its caller has left the handling of its rejection to us.
 */
export function refuseWork(work: unknown, error: unknown): Promise<never> {
  Promise.resolve(work).catch(ignore);
  return Promise.reject(error);
}
