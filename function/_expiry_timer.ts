/** The longest delay that `setTimeout` takes. */
const MAX_DELAY = 2147483647;

/**
 * Like `startTimer`, but the wait does not keep the process alive, which takes
 * the runtime's own handle to each timer.
 */
export function startExpiryTimer(ms: number, callback: () => void): () => void {
  let id: ReturnType<typeof setTimeout>;
  const arm = () => {
    id = setTimeout(
      ms > MAX_DELAY ? arm : callback,
      Math.min(Math.ceil(ms), MAX_DELAY),
    );
    ms -= MAX_DELAY;
    // Browsers, and earlier releases of Deno 2, give a number.
    if (typeof id === "number") {
      (globalThis as { Deno?: { unrefTimer(id: number): void } }).Deno
        ?.unrefTimer(id);
    } else (id as { unref?(): void }).unref?.();
  };
  arm();
  return () => clearTimeout(id);
}
