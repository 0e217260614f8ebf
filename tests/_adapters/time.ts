// The part of @std/testing/time that the suite uses. Like the real one, it:
// - fakes the timers, `AbortSignal.timeout` and `Date`, but not `performance`;
// - rounds a delay down, so that one under 1 ms is due at the same instant;
// - puts its own functions back on the global object in `runMicrotasks`.
import FakeTimers from "@sinonjs/fake-timers";
import { setImmediate } from "node:timers";

/** This many timers at one instant are a loop, in which the real one hangs. */
const LOOP_LIMIT = 200_000;

type Callback = (...args: unknown[]) => void;

interface Timer {
  id: number;
  due: number;
  run: () => void;
  /** The period of a timer that repeats. */
  every?: number;
}

const real = { setTimeout, clearTimeout, setInterval, clearInterval, Date };
const realAbortTimeout = AbortSignal.timeout;
let isFaked = false;

export class FakeTime {
  readonly #clock;
  readonly #fakes;
  /** The pending timers, the next one first. */
  readonly #timers: Timer[] = [];
  #lastId = 0;

  constructor(start?: number | string | Date | null) {
    if (isFaked) throw new Error("Time is already faked");
    isFaked = true;
    this.#clock = FakeTimers.createClock(new Date(start ?? Date.now()));
    this.#fakes = {
      setTimeout: (callback: Callback, ms = 0, ...args: unknown[]) =>
        this.#start(() => callback(...args), Math.max(0, Math.floor(ms))),
      setInterval: (callback: Callback, ms = 0, ...args: unknown[]) => {
        const every = Math.max(1, Math.floor(ms));
        return this.#start(() => callback(...args), every, every);
      },
      clearTimeout: (id: unknown) => this.#cancel(id),
      clearInterval: (id: unknown) => this.#cancel(id),
      Date: this.#clock.Date,
    };
    this.#install();
  }

  get now(): number {
    return this.#clock.now;
  }

  tick(ms = 0): void {
    if (ms < 0) throw new RangeError("Fake time cannot go back");
    const end = this.now + ms;
    let firedAtOnce = 0;
    while (this.#timers.length > 0 && this.#timers[0].due <= end) {
      const timer = this.#timers.shift()!;
      firedAtOnce = timer.due === this.now ? firedAtOnce + 1 : 0;
      if (firedAtOnce > LOOP_LIMIT) reportLoop();
      this.#clock.now = timer.due;
      if (timer.every) this.#insert({ ...timer, due: timer.due + timer.every });
      timer.run();
    }
    this.#clock.now = end;
  }

  /** Runs microtasks before the tick, and not between its timers. */
  async tickAsync(ms = 0): Promise<void> {
    await this.runMicrotasks();
    this.tick(ms);
  }

  runMicrotasks(): Promise<void> {
    this.#install();
    return new Promise((resolve) => setImmediate(resolve));
  }

  restore(): void {
    if (!isFaked) throw new Error("Time is already restored");
    isFaked = false;
    Object.assign(globalThis, real);
    AbortSignal.timeout = realAbortTimeout;
  }

  [Symbol.dispose](): void {
    this.restore();
  }

  #install(): void {
    Object.assign(globalThis, this.#fakes);
    AbortSignal.timeout = (ms) => {
      const controller = new AbortController();
      const reason = new DOMException("Signal timed out.", "TimeoutError");
      this.#fakes.setTimeout(() => controller.abort(reason), ms);
      return controller.signal;
    };
  }

  #start(run: () => void, delay: number, every?: number): number {
    if (!isFaked) throw new Error("Cannot set a timer: time is not faked");
    this.#lastId++;
    this.#insert({ id: this.#lastId, due: this.now + delay, run, every });
    return this.#lastId;
  }

  /** Timers that are due together run in the order in which they were set. */
  #insert(timer: Timer): void {
    let index = this.#timers.length;
    while (index > 0 && this.#timers[index - 1].due > timer.due) index--;
    this.#timers.splice(index, 0, timer);
  }

  #cancel(id: unknown): void {
    if (!isFaked) throw new Error("Cannot clear a timer: time is not faked");
    const index = this.#timers.findIndex((timer) => timer.id === id);
    if (index >= 0) this.#timers.splice(index, 1);
  }
}

function reportLoop(): never {
  const error = new Error(
    "A timer keeps setting another for the same instant, so @std's FakeTime " +
      "would hang. It rounds a delay under 1 ms down to 0.",
  );
  // The rejection fails the run even if the test catches what `tick` throws.
  Promise.reject(error);
  throw error;
}
