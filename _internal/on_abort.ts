const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const callback of watchers.get(this)!) callback();
}

/**
 * Calls back when `signal` aborts, and returns a function that unsubscribes.
 * All callbacks of a signal share one listener: runtimes warn about many, and
 * search a list to add or remove each.
 *
 * The caller checks `signal.aborted` first, passes a callback of its own that
 * does not throw, and unsubscribes on every path, an abort included.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const callbacks = watchers.get(signal) ?? new Set();
  if (!callbacks.size) {
    watchers.set(signal, callbacks);
    signal.addEventListener("abort", notify);
  }
  callbacks.add(callback);
  return () => {
    if (callbacks.delete(callback) && !callbacks.size) {
      signal.removeEventListener("abort", notify);
    }
  };
}
