import { assertEquals, assertRejects } from "@std/assert";
import { mapAsync } from "@scope/toolkit/async";
import { flush, never, upTo } from "./_helpers.ts";

Deno.test("mapAsync of 8 items at concurrency 2 starts 2 when the first fails", async () => {
  const signals: AbortSignal[] = [];
  const job = (n: number, _: number, signal: AbortSignal) => {
    signals.push(signal);
    return n ? never() : Promise.reject(new RangeError("first"));
  };
  await assertRejects(
    () => mapAsync(upTo(8), job, { concurrency: 2 }),
    RangeError,
  );
  assertEquals(signals.map((signal) => signal.aborted), [true, true]);
});

Deno.test("a generator that aborts its own run is still closed", async () => {
  const controller = new AbortController();
  let closed = false;
  function* source() {
    try {
      controller.abort();
      yield 1;
    } finally {
      closed = true;
    }
  }
  const { signal } = controller;
  await assertRejects(() => mapAsync(source(), String, { signal }));
  await flush();
  assertEquals(closed, true);
});

Deno.test("mapAsync gives a promise in its source to the job as it is", async () => {
  const item = Promise.resolve(1);
  const source = new ReadableStream({
    start(controller) {
      controller.enqueue(item);
      controller.close();
    },
  });
  for (const items of [[item], source]) {
    assertEquals(await mapAsync(items, (given) => given === item), [true]);
  }
});
