// Most lazy operators make at most one item of each that they read. Such an
// operator says only what it does with an item, and runs on either kind of source.

import { assertSource, END, isAsyncSource } from "../_internal/source.ts";
import type { AnyFunction } from "../_internal/types.ts";
import {
  AsyncPipeline,
  type AsyncReader,
  DONE,
  openAsync,
  type Read,
} from "./_async_pipeline.ts";
import { open, Pipeline, type Reader } from "./_pipeline.ts";
import type { Source } from "./types.ts";

/** What a step gives for an item that it makes nothing of. */
export const SKIP: unique symbol = /* @__PURE__ */ Symbol();

/** What an operator does in one pass. */
export interface Step<T, R> {
  /** Gives what to pass on for an item, or `SKIP`, or `END` to read no more. */
  convert(item: T, index: number): R | typeof SKIP | typeof END;
  /** The most items to read. There is no limit by default. */
  limit?: number;
  /** Once reading is over, gives the items held back one by one, and then `END`. */
  flush?(): R | typeof END;
}

/** Makes a lazy operator. Each pass makes a step of its own, to hold its state. */
export function stepOperator<T, R>(makeStep: () => Step<T, R>): AnyFunction {
  return (source: Source<T>) => {
    assertSource("source", source);
    return isAsyncSource(source)
      ? new AsyncPipeline(() =>
        new AsyncStepReader(openAsync(source), makeStep())
      )
      : new Pipeline(() => new StepReader(open(source), makeStep()));
  };
}

const flushNothing = (): typeof END => END;

class StepReader<T, R> implements Reader<R> {
  readonly #upstream: Reader<T>;
  readonly #convert: Step<T, R>["convert"];
  readonly #flush: () => R | typeof END;
  #limit: number;
  #index = 0;

  constructor(upstream: Reader<T>, step: Step<T, R>) {
    this.#upstream = upstream;
    this.#convert = step.convert;
    this.#flush = step.flush ?? flushNothing;
    this.#limit = step.limit ?? Infinity;
  }

  read(): R | typeof END {
    const convert = this.#convert;
    while (this.#index < this.#limit) {
      const item = this.#upstream.read();
      if (item === END) break;
      const result = convert(item, this.#index++);
      if (result === END) break;
      if (result !== SKIP) return result;
    }
    this.close();
    return this.#flush();
  }

  close(): void {
    this.#limit = 0;
    this.#upstream.close();
  }
}

class AsyncStepReader<T, R> implements AsyncReader<R> {
  readonly #upstream: AsyncReader<T>;
  readonly #step: Step<T, R>;
  #index = 0;
  #state: "reading" | "flushing" | "closed" = "reading";

  constructor(upstream: AsyncReader<T>, step: Step<T, R>) {
    this.#upstream = upstream;
    this.#step = step;
  }

  async read(): Promise<Read<R>> {
    const { convert, limit = Infinity, flush = flushNothing } = this.#step;
    while (this.#state === "reading" && this.#index < limit) {
      const { done, value } = await this.#upstream.read();
      if (done || this.#state !== "reading") break;
      const result = convert(value, this.#index++);
      if (result === END) break;
      if (result !== SKIP) return { done: false, value: result };
    }
    if (this.#state === "reading") {
      this.#state = "flushing";
      await this.#upstream.close();
    }
    const held = this.#state === "closed" ? END : flush();
    return held === END ? DONE : { done: false, value: held };
  }

  close(): Promise<void> {
    this.#state = "closed";
    return this.#upstream.close();
  }
}
