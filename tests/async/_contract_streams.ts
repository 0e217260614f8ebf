// The rules for a source that is a real stream, which may go quiet at any time.
import {
  assert,
  assertEquals,
  assertRejects,
  assertStrictEquals,
} from "@std/assert";
import { Readable } from "node:stream";
import { deferred } from "@scope/toolkit/async";
import type { Job, Ways } from "./_contract_table.ts";
import {
  assertRejected,
  FAILURE,
  flush,
  REASON,
  trackedController,
  watch,
} from "./_helpers.ts";

/** A stream that gives only what the test pushes into it. */
export interface QuietStream<T> {
  readonly source: AsyncIterable<T>;
  push(item: T): void;
  end(): void;
  fail(error: Error): void;
  /** Whether its reader has closed it. */
  isClosed(): boolean;
  /** Whether a reader still holds it. */
  isHeld(): boolean;
}

function quietWebStream<T>(): QuietStream<T> {
  let controller: ReadableStreamDefaultController<T>;
  let cancels = 0;
  const source = new ReadableStream<T>({
    start(given) {
      controller = given;
    },
    cancel() {
      cancels++;
    },
  });
  return {
    source,
    push: (item) => controller.enqueue(item),
    end: () => controller.close(),
    fail: (error) => controller.error(error),
    isClosed: () => cancels === 1,
    isHeld: () => source.locked,
  };
}

function quietNodeStream<T>(): QuietStream<T> {
  const source = new Readable({ objectMode: true, read() {} });
  return {
    source,
    push: (item) => source.push(item),
    end: () => source.push(null),
    fail: (error) => source.destroy(error),
    isClosed: () => source.destroyed,
    isHeld: () => !source.destroyed,
  };
}

export const QUIET_STREAMS = { web: quietWebStream, Node: quietNodeStream };

export function testStreams(
  name: string,
  reads: NonNullable<Ways["reads"]>,
): void {
  for (const [kind, open] of Object.entries(QUIET_STREAMS)) {
    const title = `${name}, over a ${kind} stream`;

    for (const items of [0, 1]) {
      Deno.test(`${title}: an abort closes it while read ${items + 1} is pending`, async () => {
        const stream = open<Job>();
        const { signal, listeners, abort } = trackedController();
        const view = watch(reads(stream.source, signal));
        if (items > 0) stream.push(Date);
        await flush();
        assertEquals([view.state, stream.isClosed()], ["pending", false]);
        abort(REASON);
        await flush();
        assertRejected(view, REASON);
        assertEquals([stream.isClosed(), stream.isHeld()], [true, false]);
        assertEquals(listeners.size, 0);
      });
    }

    Deno.test(`${title}: an earlier abort closes it`, async () => {
      const stream = open<Job>();
      const view = watch(reads(stream.source, AbortSignal.abort(REASON)));
      await flush();
      assertRejected(view, REASON);
      assertEquals([stream.isClosed(), stream.isHeld()], [true, false]);
    });

    Deno.test(`${title}: a failure closes it while it is quiet`, async () => {
      const stream = open<Job>();
      const job = deferred();
      const view = watch(reads(stream.source));
      stream.push(() => job.promise);
      await flush();
      assert(!stream.isClosed());
      job.reject(FAILURE);
      await flush();
      assertRejected(view, FAILURE);
      assertEquals([stream.isClosed(), stream.isHeld()], [true, false]);
    });

    Deno.test(`${title}: it is read to its end, and let go`, async () => {
      const stream = open<Job>();
      const seen: number[] = [];
      const run = reads(stream.source);
      for (const n of [1, 2, 3]) stream.push(() => seen.push(n));
      stream.end();
      await run;
      assertEquals([seen, stream.isHeld()], [[1, 2, 3], false]);
    });

    Deno.test(`${title}: its error passes through`, async () => {
      const stream = open<Job>();
      const error = new Error("The connection was reset");
      const run = assertRejects(() => reads(stream.source));
      await flush();
      stream.fail(error);
      assertStrictEquals(await run, error);
      assert(!stream.isHeld());
    });
  }
}
