import { badArgument } from "./assert_argument.ts";

/** Requires an `AbortSignal` of any realm, or none. */
export function assertSignal(signal: AbortSignal | undefined): void {
  if (signal != null && !signal.throwIfAborted) {
    badArgument("signal", "an AbortSignal", signal);
  }
}

/** Checks an options argument, and returns its signal. */
export function signalOf(
  options: { signal?: AbortSignal | undefined } | undefined,
): AbortSignal | undefined {
  if (options === undefined) return;
  // A signal passed in place of `{ signal }` would never be heard.
  if (Object(options) !== options || "aborted" in options) {
    badArgument("options", "an options object", options);
  }
  assertSignal(options.signal);
  return options.signal;
}
