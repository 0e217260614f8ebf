// deno-lint-ignore-file no-explicit-any
import { snapshot } from "./snapshot.ts";

/** Makes one argument. It must build a fresh value on every call. */
export type Gen = (draw: Draw) => any;

/** Seeded choices for one call. The same seed gives each library equal arguments. */
export class Draw {
  /** What the callbacks saw, in order. */
  readonly log: string[] = [];
  #state: number;

  /** `lib` is the library under test, for placeholders and the like. */
  constructor(seed: number, readonly lib: any) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** A whole number from 0 up to, and not including, `bound`. */
  int(bound: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor((this.#state >>> 0) / 2 ** 32 * bound);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(choices.length)];
  }

  /** Up to `max` values from `gen`. */
  list(gen: Gen, max = 6): any[] {
    return Array.from({ length: this.int(max + 1) }, () => gen(this));
  }

  /** Wraps a callback so that each call's `this` and arguments are logged. */
  watch(fn: (...args: any[]) => unknown): (...args: any[]) => any {
    const { log } = this;
    return Object.defineProperty(
      function (this: unknown, ...args: unknown[]) {
        // Code that is not in strict mode passes the global object for no `this`.
        log.push(snapshot([this === globalThis ? undefined : this, args]));
        return fn.apply(this, args);
      },
      "length",
      { value: fn.length },
    );
  }
}
