/** The longest delay that `setTimeout` takes. */
const MAX_STEP = 2147483647;

/** How far ahead of the monotonic clock a real timer can fire. */
const MAX_EARLINESS = 2;

type TimerId = number | { ref?(): void; unref?(): void };

interface DenoGlobals {
  Deno?: { refTimer(id: number): void; unrefTimer(id: number): void };
}

/**
 * Measures a period that nobody may be waiting for, such as a rate limit's
 * window. Unlike `startTimer`, it lets the process exit unless told otherwise,
 * and it never fires early.
 *
 * No clock can stand in for it: `Date` follows the wall clock, and
 * `performance.now` stands still under most fake timers.
 */
export class BackgroundTimer {
  #id!: TimerId;
  #keepsAlive = false;
  // Fake timers have a time and ids of their own, and go by other names.
  readonly #isReal = setTimeout.name === "setTimeout";
  readonly #due: number;
  readonly #callback: () => void;

  constructor(ms: number, callback: () => void) {
    this.#due = performance.now() + ms;
    this.#callback = callback;
    this.#arm(ms);
  }

  /** Sets whether the process stays alive for this timer. */
  keepAlive(on: boolean): void {
    this.#keepsAlive = on;
    const id = this.#id;
    if (typeof id !== "number") id[on ? "ref" : "unref"]?.();
    else if (this.#isReal) {
      (globalThis as DenoGlobals).Deno?.[on ? "refTimer" : "unrefTimer"](id);
    }
  }

  cancel(): void {
    clearTimeout(this.#id as number);
  }

  #arm(ms: number): void {
    const step = Math.min(Math.ceil(ms), MAX_STEP);
    this.#id = setTimeout(() => {
      if (ms > step) return this.#arm(ms - step);
      const early = this.#due - performance.now();
      if (this.#isReal && early > 0 && early < MAX_EARLINESS) this.#arm(early);
      else this.#callback();
    }, step);
    this.keepAlive(this.#keepsAlive);
  }
}
