// The part of @std/testing/time that the suite uses, over @sinonjs/fake-timers.
// Like the real one, it fakes the timers and Date, and not performance.now.
import FakeTimers from "@sinonjs/fake-timers";
import { setImmediate } from "node:timers";

export class FakeTime {
  #clock;

  constructor(start?: number | string | Date | null) {
    this.#clock = FakeTimers.install({
      now: new Date(start ?? Date.now()),
      toFake: [
        "setTimeout",
        "clearTimeout",
        "setInterval",
        "clearInterval",
        "Date",
      ],
    });
  }

  get now(): number {
    return this.#clock.now;
  }

  tick(ms = 0): void {
    this.#clock.tick(ms);
  }

  /** Runs microtasks before the tick, and not between its timers. */
  async tickAsync(ms = 0): Promise<void> {
    await this.runMicrotasks();
    this.tick(ms);
  }

  runMicrotasks(): Promise<void> {
    return new Promise((resolve) => setImmediate(resolve));
  }

  restore(): void {
    this.#clock.uninstall();
  }

  [Symbol.dispose](): void {
    this.restore();
  }
}
