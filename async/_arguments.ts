import {
  assertFunction,
  assertNonNegative,
  assertNonNegativeInteger,
  badArgument,
} from "../_internal/assert_argument.ts";
import type { AbortOptions } from "./types.ts";

/** Requires an `AbortSignal` of any realm, or none. */
export function assertSignal(signal: AbortSignal | undefined): void {
  if (signal != null && !signal.throwIfAborted) {
    badArgument("signal", "an AbortSignal", signal);
  }
}

/** Checks an options argument, and returns its signal. */
export function signalOf(
  options: AbortOptions | undefined,
): AbortSignal | undefined {
  if (options === undefined) return;
  // A signal passed in place of `{ signal }` would never be heard.
  if (Object(options) !== options || "aborted" in options) {
    badArgument("options", "an options object", options);
  }
  assertSignal(options.signal);
  return options.signal;
}

/** Requires a function, or none. */
export function assertHook(name: string, value: unknown): void {
  if (value !== undefined) assertFunction(name, value);
}

/** Requires a boolean, or none. */
export function assertFlag(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== "boolean") {
    badArgument(name, "a boolean", value);
  }
}

/** Requires 0, 1, 2 and so on, or `Infinity`. */
export function assertRetries(name: string, value: unknown): void {
  if (value !== Infinity) assertNonNegativeInteger(name, value);
}

/** Requires a `delay` option: a duration, or a function that gives one. */
export function assertDelay(value: unknown): void {
  if (typeof value !== "function") assertNonNegative("delay", value);
}

/** Requires an iterable or an async iterable. */
export function assertSource(name: string, value: unknown): void {
  const source = value as Record<symbol, unknown> | undefined;
  if (
    typeof (source?.[Symbol.asyncIterator] ?? source?.[Symbol.iterator]) !==
      "function"
  ) badArgument(name, "an iterable or an async iterable", value);
}
