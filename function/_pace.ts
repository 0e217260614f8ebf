import { assertFunction, badArgument } from "../_internal/assert_argument.ts";
import { onAbort } from "../_internal/on_abort.ts";
import { startTimer } from "../_internal/timer.ts";
import type { AnyFunction } from "../_internal/types.ts";
import type { PacedFunction } from "./paced_function.ts";

/** A paced function, and the means to restart its wait without a call. */
type Pacer = [paced: PacedFunction<AnyFunction>, schedule: () => void];

/**
 * Gathers calls into bursts, and runs `fn` on the chosen edges of each.
 *
 * A burst ends `quiet` ms after its latest call. It is also cut into periods of
 * `period` ms: one that ends with a call held runs it and starts the next, and
 * one that ends without ends the burst. Either time may be absent.
 *
 * Only timers measure time, so the wall clock does not matter. State is always
 * settled before `fn` runs, which may therefore throw or call back in.
 */
export function pace(
  fn: AnyFunction,
  quiet: number | undefined,
  period: number | undefined,
  edges: readonly string[],
  signal: AbortSignal | undefined,
): Pacer {
  assertFunction("fn", fn);
  if (
    !Array.isArray(edges) ||
    edges.some((edge) => edge !== "leading" && edge !== "trailing")
  ) {
    badArgument("edges", 'an array of "leading" or "trailing"', edges);
  }
  if (signal !== undefined && !signal?.addEventListener) {
    badArgument("signal", "an AbortSignal", signal);
  }
  const leading = edges.includes("leading");
  const trailing = edges.includes("trailing");
  let inBurst: boolean | undefined;
  let held: (() => void) | undefined;
  let stopQuiet: (() => void) | undefined;
  let stopPeriod: (() => void) | undefined;
  let unsubscribe: (() => void) | undefined;

  const cancel = () => {
    stopQuiet?.();
    stopPeriod?.();
    unsubscribe?.();
    inBurst =
      held =
      stopQuiet =
      stopPeriod =
      unsubscribe =
        undefined;
  };
  const release = (endBurst: boolean) => {
    const call = held;
    held = undefined;
    if (endBurst) cancel();
    // An earlier abort listener may flush before ours has cancelled.
    if (!signal?.aborted) call?.();
  };
  const startPeriod = () => {
    if (period === undefined) return;
    stopPeriod = startTimer(period, () => {
      if (held) startPeriod();
      release(!held);
    });
  };
  const schedule = () => {
    if (signal?.aborted) return;
    if (!inBurst) {
      inBurst = true;
      unsubscribe = signal && onAbort(signal, cancel);
      startPeriod();
    }
    stopQuiet?.();
    if (quiet !== undefined) stopQuiet = startTimer(quiet, () => release(true));
  };
  function paced(this: unknown, ...args: unknown[]) {
    if (signal?.aborted) return;
    const leads = leading && !inBurst;
    schedule();
    if (leads) fn.apply(this, args);
    else if (trailing) held = () => fn.apply(this, args);
  }
  paced.cancel = cancel;
  // With a leading edge the burst goes on, or the next call would run at once.
  paced.flush = () => release(!leading);
  paced.isPending = () => !!held;
  return [paced, schedule];
}
