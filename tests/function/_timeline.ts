import { FakeTime } from "@std/testing/time";
import type { CallEdge } from "@scope/toolkit/function";
import { fc } from "../_support/property.ts";
import { replace } from "../_support/replace.ts";

export type Make = (fn: (at: number) => void) => (at: number) => void;

/** Calls at the given times, and lists the runs as "called>ran". */
export function timeline(make: Make, times: number[]): string[] {
  using time = new FakeTime(0);
  const runs: string[] = [];
  const paced = make((at) => runs.push(`${at}>${Date.now()}`));
  for (const at of times) {
    time.tick(at - time.now);
    paced(at);
  }
  time.tick(1000);
  return runs;
}

export const every = (step: number, count: number) =>
  Array.from({ length: count }, (_, i) => i * step);
export const times = fc.array(fc.integer({ min: 1, max: 120 }), {
  maxLength: 20,
}).map(
  (gaps) => {
    let at = 0;
    return gaps.map((gap) => {
      at += gap;
      return at;
    });
  },
);
export const edges = fc.subarray<CallEdge>(["leading", "trailing"]);

/** Replaces `Date.now` until disposed. The real FakeTime's `Date` ignores a write. */
export function replaceDateNow(now: () => number): Disposable {
  const clock = new Proxy(Date, {
    get: (target, key) => key === "now" ? now : Reflect.get(target, key),
  });
  return replace(globalThis, "Date", clock);
}

/**
 * Fake time in which `work` moves both clocks on and lets no timer fire, as code
 * that never yields does.
 */
export class BusyTime extends FakeTime {
  #worked = 0;
  readonly #clocks: Disposable[];

  constructor() {
    super(0);
    const now = () => this.now + this.#worked;
    this.#clocks = [
      replace(performance, "now", now),
      replaceDateNow(now),
    ];
  }

  work(ms: number): void {
    this.#worked += ms;
  }

  override [Symbol.dispose](): void {
    for (const clock of this.#clocks) clock[Symbol.dispose]();
    this.restore();
  }
}
