import { FakeTime } from "@std/testing/time";
import { setImmediate } from "node:timers";
import { replace } from "./replace.ts";

/** Fake time in which `performance.now` moves too. */
export class FakeClock extends FakeTime {
  readonly #clock: Disposable;

  constructor(start = 0) {
    super(start);
    this.#clock = replace(performance, "now", () => this.now - start);
  }

  /**
   * Lets promises settle. The inherited method also reinstalls the fake globals,
   * which would undo a test's own wrappers round `setTimeout` or `Date`.
   */
  override runMicrotasks(): Promise<void> {
    return new Promise((resolve) => setImmediate(resolve));
  }

  override [Symbol.dispose](): void {
    this.#clock[Symbol.dispose]();
    this.restore();
  }
}

/** Moves fake time on by `ms` in steps, and lets promises settle after each. */
export async function advance(
  time: FakeTime,
  ms: number,
  step = 1,
): Promise<void> {
  await time.runMicrotasks();
  for (let left = ms; left > 0; left -= step) {
    time.tick(Math.min(step, left));
    await time.runMicrotasks();
  }
}

/** Shifts what `Date.now` reports without moving the timers, until disposed. */
export function shiftWallClock(ms: number): Disposable {
  const clock = Date;
  const { now } = clock;
  globalThis.Date = new Proxy(clock, {
    get: (target, key) =>
      key === "now" ? () => now() + ms : Reflect.get(target, key),
  });
  return {
    [Symbol.dispose]() {
      globalThis.Date = clock;
    },
  };
}
