import { toInteger } from "../lang/to_integer.ts";
import { isCallbackCall } from "./is_callback_call.ts";

/**
 * Reads the `count` of a call `(subject, count, guard)`. It is 1 if left out, or
 * if the function is a callback of `map` and got an index in that place.
 */
export function toCount(
  subject: unknown,
  count: unknown,
  guard: unknown,
): number {
  const isLeftOut = guard
    ? isCallbackCall(subject, count, guard)
    : count === undefined;
  return isLeftOut ? 1 : toInteger(count);
}
