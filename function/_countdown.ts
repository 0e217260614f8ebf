import { startTimer } from "../_internal/timer.ts";

/** Timers cannot tell apart two moments that are closer than this, in ms. */
const TIMER_RESOLUTION = 1;

/**
 * A timer that is cheap to restart, and that knows when it is late. Its methods
 * take the time, by `performance.now`, so that a caller reads that only once.
 */
export class Countdown {
  readonly #ms: number;
  readonly #onEnd: () => void;
  #startedAt = -Infinity;
  #startDate = 0;
  #stopTimer: (() => void) | undefined;
  /** Stops a timer of 0 ms. While that is pending, no timer's time has passed. */
  #stopProbe: (() => void) | undefined;

  constructor(ms: number, onEnd: () => void) {
    this.#ms = ms;
    this.#onEnd = () => {
      this.stop();
      onEnd();
    };
  }

  /** Starts the wait, or starts it again. */
  restart(now: number): void {
    // Replacing a timer is most of the cost of a debounced call, and changes
    // nothing when no time has passed. The clock alone cannot say that, because
    // fake timers move on without it, so a probe asks the timers too.
    if (now - this.#startedAt < TIMER_RESOLUTION) {
      if (this.#stopProbe) return;
      this.#stopProbe = startTimer(0, () => {
        this.#stopProbe = undefined;
      });
    }
    this.#stopTimer?.();
    this.#stopTimer = startTimer(this.#ms, this.#onEnd);
    this.#startedAt = now;
    this.#startDate = Date.now();
  }

  stop(): void {
    this.#stopTimer?.();
    this.#stopProbe?.();
    this.#stopTimer = undefined;
    this.#stopProbe = undefined;
    this.#startedAt = -Infinity;
  }

  /** Whether the wait is over, though running code has kept its timer from firing. */
  isOverdue(now: number): boolean {
    const ms = Math.max(this.#ms, TIMER_RESOLUTION);
    if (!this.#stopTimer || now - this.#startedAt < ms) return false;
    // Fake timers stop the date and often not `performance`. The date must have
    // moved too, either way, or a slow test would see waits end by themselves.
    return Math.abs(Date.now() - this.#startDate) >= ms;
  }
}
