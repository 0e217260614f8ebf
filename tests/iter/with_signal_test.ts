import { assertEquals, assertRejects } from "@std/assert";
import { deferred, pipe } from "@scope/toolkit";
import * as it from "@scope/toolkit/iter";
import { assertRejected, counter, flush, watch } from "../async/_helpers.ts";

Deno.test("an abort between reads closes the source at once, and fails the next read", async () => {
  const { source, log } = counter(Infinity, true);
  const controller = new AbortController();
  const iterator = pipe(source, it.withSignal(controller.signal))
    [Symbol.asyncIterator]();
  await iterator.next();
  controller.abort(new Error("Stop"));
  assertEquals(log, { pulled: 1, closed: 1 });
  await assertRejects(() => iterator.next(), Error, "Stop");
  assertEquals(log, { pulled: 1, closed: 1 });
});

Deno.test("an abort is never taken for the end of the source", async () => {
  const controller = new AbortController();
  const source = new ReadableStream({ start: (stream) => stream.enqueue(1) });
  const written: unknown[] = [];
  const view = watch(
    pipe(
      source,
      it.withSignal(controller.signal),
      it.chunk(2),
      it.forEach((chunk) => written.push(chunk)),
    ),
  );
  await flush();
  controller.abort("Stop");
  await flush();
  assertRejected(view, "Stop");
  assertEquals(written, []);
});

Deno.test("an abort does not wait for a slow clean-up", async () => {
  const controller = new AbortController();
  const source = new ReadableStream({
    start: (stream) => stream.enqueue(1),
    cancel: () => deferred().promise,
  });
  const view = watch(
    pipe(source, it.take(1), it.withSignal(controller.signal), it.count()),
  );
  await flush();
  assertEquals(view.state, "pending");
  controller.abort("Stop");
  await flush();
  assertRejected(view, "Stop");
});
