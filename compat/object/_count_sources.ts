import { isCallbackCall } from "../_internal/is_callback_call.ts";

/**
 * How many of `(target, ...sources)` are sources. As a `reduce` callback, a
 * function gets one source and then that source's key and collection.
 */
export function countSources(args: readonly unknown[]): number {
  return args.length > 3 && isCallbackCall(args[1], args[2], args[3])
    ? 1
    : args.length - 1;
}
