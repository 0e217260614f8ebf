import { assertLimit } from "../_internal/assert_argument.ts";
import { abortable, ignore } from "./_abortable.ts";
import { assertFlag, assertSource, signalOf } from "./_arguments.ts";
import { controllerFor } from "./_run_all.ts";
import { Runner } from "./_runner.ts";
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

  /** Results by their place in the output. */
  const ready = new Map<number, R>();
  let runner: Runner<T, R> | undefined;
  let arrivals = 0;
  let isOver = false;
  let failure: { error: unknown } | undefined;
  let wake = ignore;
  const sleep = (resolve: () => void) => void (wake = resolve);

  function end(): void {
    isOver = true;
    wake();
  }

  function leave(): void {
    if (isOver || !runner) return;
    runner.stop(controller && new AbortError("The stream was closed"));
    end();
  }

  async function* generate(): AsyncGenerator<R, void, undefined> {
    runner = new Runner(source, fn, concurrency, controller, {
      onValue(value, index) {
        ready.set(ordered ? index : arrivals++, value);
        wake();
      },
      onEnd: end,
      onFailure(error) {
        failure = { error };
        end();
      },
    });
    runner.allowance = concurrency;
    runner.start(signal);
    try {
      for (let place = 0;; place++) {
        while (!ready.has(place) && !isOver) await new Promise<void>(sleep);
        signal?.throwIfAborted();
        if (!ready.has(place)) break;
        const value = ready.get(place)!;
        ready.delete(place);
        yield value;
        runner.allowance++;
        runner.fill();
      }
      if (failure) throw failure.error;
    } finally {
      leave();
      if (!failure && runner.closing) await abortable(runner.closing, signal);
    }
  }

  // A generator holds `return` back until a pending `next` is answered, which
  // would leave the calls running for a consumer that has gone.
  const stream = generate();
  const finish = stream.return;
  stream.return = (value) => {
    leave();
    return finish.call(stream, value);
  };
  return stream;
}
