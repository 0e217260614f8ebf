import { assertNonNegativeInteger } from "../_internal/assert_argument.ts";
import { signalOf } from "./_arguments.ts";
import { Link, LinkedQueue } from "./_linked_queue.ts";
import { type Waiter, WaiterList } from "./_waiter_list.ts";
import type { AbortOptions } from "./types.ts";

type Receiver<T> = Waiter<void, IteratorResult<T, undefined>>;

function closedError(): Error {
  return new Error("Cannot send: the channel is closed");
}

/**
 * Passes values from async senders to async receivers, in order, and makes
 * senders wait when it is full.
 *
 * Each value goes to one receiver. Leaving a `for await` loop early does not
 * close the channel.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Channel } from "@scope/toolkit/async";
 *
 * const channel = new Channel<number>(1);
 * const producer = (async () => {
 *   for (const n of [1, 2, 3]) await channel.send(n);
 *   channel.close();
 * })();
 * const received: number[] = [];
 * for await (const n of channel) received.push(n);
 * await producer;
 * assertEquals(received, [1, 2, 3]);
 * ```
 */
export class Channel<T> implements AsyncIterable<T> {
  readonly #capacity: number;
  readonly #buffer = new LinkedQueue<Link<T>>();
  readonly #senders = new WaiterList<T>();
  readonly #receivers = new WaiterList<void, IteratorResult<T, undefined>>();
  #buffered = 0;
  #isClosed = false;

  /**
   * Makes a channel that buffers `capacity` values. With 0, the default, each
   * `send` waits for a receiver.
   *
   * @throws {RangeError} If `capacity` is not a non-negative integer or
   * `Infinity`.
   */
  constructor(capacity = 0) {
    if (capacity !== Infinity) assertNonNegativeInteger("capacity", capacity);
    this.#capacity = capacity;
  }

  /**
   * Waits until `value` is buffered or received. If it rejects, because of an
   * abort or because the channel is closed, the value was not sent.
   */
  send(value: T, options?: AbortOptions): Promise<void> {
    try {
      const signal = signalOf(options);
      signal?.throwIfAborted();
      if (this.#isClosed) throw closedError();
      const receiver = this.#receivers.peek();
      if (receiver) this.#receivers.resolve(receiver, { done: false, value });
      else if (this.#buffered < this.#capacity) this.#store(value);
      else return this.#senders.add(value, signal).promise;
      return Promise.resolve();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Waits for the next value. The result is `done` once the channel is closed
   * and drained. If it rejects, no value was taken.
   */
  receive(options?: AbortOptions): Promise<IteratorResult<T, undefined>> {
    try {
      const signal = signalOf(options);
      signal?.throwIfAborted();
      return this.#take() ?? this.#receivers.add(undefined, signal).promise;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /**
   * Ends the channel. What is buffered can still be received. Every `send` that
   * is waiting, or comes later, rejects.
   */
  close(): void {
    this.#isClosed = true;
    for (let sender, error; (sender = this.#senders.peek());) {
      this.#senders.reject(sender, error ??= closedError());
    }
    for (let receiver; (receiver = this.#receivers.peek());) {
      this.#receivers.resolve(receiver, { done: true, value: undefined });
    }
  }

  /** Receives values until the channel is closed and drained. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    // Not a generator, whose `return` would leave a pending read in the line,
    // to take a value that nobody will see.
    const reads: Receiver<T>[] = [];
    let hasLeft = false;
    const done = () => ({ done: true, value: undefined } as const);
    return {
      next: () => {
        const result = hasLeft ? Promise.resolve(done()) : this.#take();
        if (result) return result;
        // Reads are served in order: if the last is over, they all are.
        if (!reads.at(-1)?.isWaiting) reads.length = 0;
        const read = this.#receivers.add();
        reads.push(read);
        return read.promise;
      },
      return: () => {
        hasLeft = true;
        for (const read of reads.splice(0)) {
          if (read.isWaiting) this.#receivers.resolve(read, done());
        }
        return Promise.resolve(done());
      },
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  #store(value: T): void {
    this.#buffer.push(new Link(value));
    this.#buffered++;
  }

  /** The result of a `receive`, if that needs no wait. */
  #take(): Promise<IteratorResult<T, undefined>> | undefined {
    const sender = this.#senders.peek();
    if (sender) {
      this.#store(sender.data);
      this.#senders.resolve(sender);
    }
    const link = this.#buffer.first;
    if (link) {
      this.#buffer.remove(link);
      this.#buffered--;
      return Promise.resolve({ done: false, value: link.value });
    }
    if (this.#isClosed) {
      return Promise.resolve({ done: true, value: undefined });
    }
  }
}
