import { assertLimit } from "../_internal/assert_argument.ts";
import { abortable, ignore } from "./_abortable.ts";
import { assertFlag, assertSource, signalOf } from "./_arguments.ts";
import { ReorderBuffer } from "./_reorder_buffer.ts";
import { controllerFor } from "./_run_all.ts";
import { Runner, type RunObserver } from "./_runner.ts";
import { AbortError } from "./errors.ts";
import type { AbortOptions, AsyncMapper, AsyncSource } from "./types.ts";

/** Options of {@link mapStream}. */
export interface MapStreamOptions extends AbortOptions {
  /** The most items that are being mapped or awaiting use. 1 by default. */
  concurrency?: number | undefined;
  /** Yields in the order of the items, the default, or else as calls end. */
  ordered?: boolean | undefined;
}

/**
 * Maps items through an async function, and yields the results as they are
 * asked for.
 *
 * It starts on the first `next()` and reads at most `concurrency` items ahead,
 * so an endless source takes constant memory. Leaving the loop early aborts the
 * running calls' signal and closes the source. So does a failure, which is
 * thrown after the results that are ready to yield, with no wait for others.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mapStream } from "@scope/toolkit/async";
 *
 * function* naturals() {
 *   for (let n = 1;; n++) yield n;
 * }
 * const squares: number[] = [];
 * for await (const square of mapStream(naturals(), (n) => n * n, { concurrency: 4 })) {
 *   if (square > 10) break;
 *   squares.push(square);
 * }
 * assertEquals(squares, [1, 4, 9]);
 * ```
 *
 * @throws {RangeError} If `concurrency` is not a positive integer or `Infinity`.
 */
export function mapStream<T, R>(
  source: AsyncSource<T>,
  fn: AsyncMapper<T, R>,
  options?: MapStreamOptions,
): AsyncGenerator<R, void, undefined> {
  assertSource("source", source);
  const controller = controllerFor(fn, 2);
  const signal = signalOf(options);
  const { concurrency = 1, ordered = true } = options ?? {};
  assertLimit("concurrency", concurrency);
  assertFlag("ordered", ordered);

  const run = new StreamRun<T, R>(ordered, !!controller);
  const stream = run.generate(
    () => new Runner(source, fn, concurrency, controller, run),
    concurrency,
    signal,
  );
  // A generator holds `return` back until a pending `next` is answered, which
  // would leave the calls running for a consumer that has gone.
  const finish = stream.return;
  stream.return = (value) => {
    run.leave();
    return finish.call(stream, value);
  };
  return stream;
}

/**
 * Holds a run's results until they are asked for. The generator is a method,
 * as one that is declared in each call gets a new prototype each time.
 */
class StreamRun<T, R> implements RunObserver<T, R> {
  readonly #ready = new ReorderBuffer<R>();
  readonly #ordered: boolean;
  readonly #jobsHaveSignal: boolean;
  #runner: Runner<T, R> | undefined;
  #arrivals = 0;
  #isOver = false;
  #failure: { error: unknown } | undefined;
  #wake = ignore;

  constructor(ordered: boolean, jobsHaveSignal: boolean) {
    this.#ordered = ordered;
    this.#jobsHaveSignal = jobsHaveSignal;
  }

  onValue(value: R, index: number): void {
    this.#ready.put(this.#ordered ? index : this.#arrivals++, value);
    this.#wake();
  }

  onEnd(): void {
    this.#isOver = true;
    this.#wake();
  }

  onFailure(error: unknown): void {
    this.#failure = { error };
    this.onEnd();
  }

  /** Stops the run, as its consumer has gone. */
  leave(): void {
    if (this.#isOver || !this.#runner) return;
    this.#runner.stop(
      this.#jobsHaveSignal && new AbortError("The stream was closed"),
    );
    this.onEnd();
  }

  async *generate(
    makeRunner: () => Runner<T, R>,
    readAhead: number,
    signal: AbortSignal | undefined,
  ): AsyncGenerator<R, void, undefined> {
    const sleep = (resolve: () => void) => void (this.#wake = resolve);
    const runner = this.#runner = makeRunner();
    runner.allowance = readAhead;
    runner.start(signal);
    try {
      while (true) {
        let entry;
        while (!(entry = this.#ready.take()) && !this.#isOver) {
          await new Promise<void>(sleep);
        }
        signal?.throwIfAborted();
        if (!entry) break;
        yield entry.value;
        runner.allowance++;
        runner.fill();
      }
      if (this.#failure) throw this.#failure.error;
    } finally {
      this.leave();
      if (!this.#failure && runner.closing) {
        await abortable(runner.closing, signal);
      }
    }
  }
}
