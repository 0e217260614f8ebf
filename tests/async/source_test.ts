// How a source is opened and closed, beyond what the contract's table tries.
import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { Readable } from "node:stream";
import {
  deferred,
  forEachAsync,
  mapAsync,
  mapStream,
} from "@scope/toolkit/async";
import { replace } from "../_support/replace.ts";
import { QUIET_STREAMS } from "./_contract_streams.ts";
import { fail, flush, REASON } from "./_helpers.ts";

Deno.test("a web stream is read where the platform cannot iterate one", async () => {
  const stream = QUIET_STREAMS.web<number>();
  using _none = replace(
    ReadableStream.prototype,
    Symbol.asyncIterator as never,
    undefined,
  );
  stream.push(1);
  stream.end();
  assertEquals(await mapAsync(stream.source, String), ["1"]);
});

Deno.test("a subclass of a web stream keeps its own way of iterating", async () => {
  const stream = Object.setPrototypeOf(new ReadableStream(), {
    __proto__: ReadableStream.prototype,
    async *[Symbol.asyncIterator]() {
      yield "own";
    },
  });
  assertEquals(await mapAsync(stream, String), ["own"]);
});

Deno.test("a stream that fails as it closes does not hide the run's error, or end the process", async () => {
  const sources = [
    new ReadableStream({ cancel: fail }),
    new Readable({
      read() {},
      destroy: (_error, done) => done(new Error("Could not close")),
    }),
  ];
  for (const source of sources) {
    const signal = AbortSignal.abort(REASON);
    assertStrictEquals(
      await assertRejects(() => mapAsync(source, String, { signal })),
      REASON,
    );
    await flush();
  }
});

Deno.test("a stream stays open if it is passed as an iterator that leaves it so", async () => {
  const web = QUIET_STREAMS.web<number>();
  const node = QUIET_STREAMS.Node<number>();
  const sources = [
    (web.source as ReadableStream).values({ preventCancel: true }),
    (node.source as Readable).iterator({ destroyOnReturn: false }),
  ];
  web.push(1);
  node.push(1);
  for (const source of sources) {
    await assertRejects(() => forEachAsync(source, fail, { concurrency: 1 }));
  }
  await flush();
  assertEquals([web.isClosed(), node.isClosed()], [false, false]);
});

Deno.test("a generator that is stuck does not hold up the run, and closes when it wakes", async () => {
  const wake = deferred();
  let isClosed = false;
  async function* source() {
    try {
      yield 1;
      await wake.promise;
      yield 2;
    } finally {
      isClosed = true;
    }
  }
  for await (const _ of mapStream(source(), flush, { concurrency: 2 })) break;
  assertEquals(isClosed, false);
  wake.resolve();
  await flush();
  assertEquals(isClosed, true);
});
