/** The longest delay that `setTimeout` takes. A longer one fires at once. */
const MAX_DELAY = 2147483647;

/**
 * Calls back after `ms`, however long that is, and returns a function that
 * cancels. It reads no clock, so a change of the wall clock has no effect.
 * `onArm` is shown each of the runtime's own timers that the wait is made of.
 */
export function startTimer(
  ms: number,
  callback: () => void,
  onArm?: (id: unknown) => void,
): () => void {
  let id: ReturnType<typeof setTimeout>;
  const arm = () => {
    // Runtimes cut a fraction off, which would end the wait early.
    id = ms > MAX_DELAY
      ? setTimeout(arm, MAX_DELAY)
      : setTimeout(callback, Math.ceil(ms));
    ms -= MAX_DELAY;
    onArm?.(id);
  };
  arm();
  return () => clearTimeout(id);
}
