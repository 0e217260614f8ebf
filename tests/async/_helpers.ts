import { assertEquals, assertStrictEquals } from "@std/assert";
import process from "node:process";
import { setImmediate } from "node:timers";

// Neither is an `Error`, so that any wrapping or replacing shows.
export const REASON = { why: "the caller left" };
export const FAILURE = { status: 503 };

export function fail(): Promise<never> {
  return Promise.reject(FAILURE);
}

/** Gives `value` after some microtasks, so that jobs end out of order. */
export async function after<T>(steps: number, value: T): Promise<T> {
  for (let i = 0; i < steps; i++) await undefined;
  return value;
}

/** Lets every promise that can settle do so. Fake time does not affect it. */
export function flush(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export function never(): Promise<never> {
  return new Promise(() => {});
}

export function upTo(n: number): number[] {
  return Array.from({ length: n }, (_, i) => i);
}

export interface Watched<T = unknown> {
  state: "pending" | "fulfilled" | "rejected";
  value?: T;
  reason?: unknown;
}

/** A live view of how a promise stands. */
export function watch<T>(promise: Promise<T>): Watched<T> {
  const view: Watched<T> = { state: "pending" };
  promise.then(
    (value) => Object.assign(view, { state: "fulfilled", value }),
    (reason) => Object.assign(view, { state: "rejected", reason }),
  );
  return view;
}

export function assertRejected(view: Watched, reason: unknown): void {
  assertEquals(view.state, "rejected");
  assertStrictEquals(view.reason, reason);
}

export async function toArray<T>(source: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of source) items.push(item);
  return items;
}

/** Counts 0 up to `length`, sync or async, and records how it is used. */
export function counter(length = Infinity, isAsync = false) {
  const log = { pulled: 0, closed: 0 };
  const give = (step: IteratorResult<number>) =>
    isAsync ? Promise.resolve(step) : step;
  const end = { done: true, value: undefined } as const;
  const iterator = {
    next: () => give(log.pulled < length ? { value: log.pulled++ } : end),
    return: () => (log.closed++, give(end)),
  };
  const key = isAsync ? Symbol.asyncIterator : Symbol.iterator;
  const source = { [key]: () => iterator } as unknown as Iterable<number>;
  return { source, log };
}

/** Records the timers that are pending, real or fake, until disposed. */
export function trackTimers() {
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  const live = new Set<unknown>();
  Object.assign(globalThis, {
    setTimeout(callback: () => void, ms: number) {
      const id: unknown = set(() => (live.delete(id), callback()), ms);
      live.add(id);
      return id;
    },
    clearTimeout(id: number) {
      live.delete(id);
      clear(id);
    },
  });
  return {
    live,
    [Symbol.dispose]() {
      Object.assign(globalThis, { setTimeout: set, clearTimeout: clear });
    },
  };
}

/** An `AbortController` that knows which listeners its signal has. */
export function trackedController() {
  const controller = new AbortController();
  const { signal } = controller;
  const listeners = new Set<unknown>();
  const { addEventListener: add, removeEventListener: remove } = signal;
  signal.addEventListener = (...args: Parameters<typeof add>) => {
    listeners.add(args[1]);
    add.apply(signal, args);
  };
  signal.removeEventListener = (...args: Parameters<typeof remove>) => {
    listeners.delete(args[1]);
    remove.apply(signal, args);
  };
  const abort = (reason?: unknown) => controller.abort(reason);
  return { signal, listeners, abort };
}

/** Records the names of the runtime's own warnings, until disposed. */
export function trackWarnings() {
  const names: string[] = [];
  const record = (warning: Error) => names.push(warning.name);
  process.on("warning", record);
  return {
    names,
    [Symbol.dispose]() {
      process.off("warning", record);
    },
  };
}

/** Adds a listener to a signal and never removes it, as careless tasks do. */
export function listenTo(signal: AbortSignal): void {
  signal.addEventListener("abort", () => {});
}
