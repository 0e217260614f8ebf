import type { AsyncSource } from "./types.ts";

/** What a cursor gives in place of an item once its source has ended. */
export const END: unique symbol = /* @__PURE__ */ Symbol();

/** Reads an array, an iterable or an async iterable, one item at a time. */
export class Cursor<T> {
  /** Whether to read with {@link nextAsync} in place of {@link next}. */
  readonly isAsync: boolean = false;
  /** Whether the source has been asked for an item and has yet to answer. */
  isReading = false;
  isDone = false;
  #items: T[] | undefined;
  #index = 0;
  #iterator: Iterator<T> | AsyncIterator<T> | undefined;

  constructor(source: AsyncSource<T>) {
    if (Array.isArray(source)) {
      // A copy, as the caller may reuse the array before the run ends.
      this.#items = source.slice();
    } else if ((source as AsyncIterable<T>)[Symbol.asyncIterator]) {
      this.isAsync = true;
      this.#iterator = (source as AsyncIterable<T>)[Symbol.asyncIterator]();
    } else {
      this.#iterator = (source as Iterable<T>)[Symbol.iterator]();
    }
  }

  next(): T | typeof END {
    const items = this.#items;
    if (items) {
      if (this.#index < items.length) return items[this.#index++];
      this.isDone = true;
      return END;
    }
    this.isReading = true;
    try {
      const step = (this.#iterator as Iterator<T>).next();
      if (!step.done) return step.value;
      this.isDone = true;
      return END;
    } catch (error) {
      this.isDone = true;
      throw error;
    } finally {
      this.isReading = false;
    }
  }

  /** Passes the next item to `use`: a promise would unwrap a thenable item. */
  async nextAsync(use: (item: T | typeof END) => void): Promise<void> {
    let step;
    this.isReading = true;
    try {
      step = await this.#iterator!.next();
      if (step.done) this.isDone = true;
    } catch (error) {
      this.isDone = true;
      throw error;
    } finally {
      this.isReading = false;
    }
    use(this.isDone ? END : step.value);
  }

  /** Tells a source that has neither ended nor failed to clean up. */
  async close(): Promise<void> {
    if (this.isDone) return;
    this.isDone = true;
    // A generator that is running, and has caused this, cannot be closed yet.
    if (this.isReading && !this.isAsync) await undefined;
    await this.#iterator?.return?.();
  }
}
