import { assertEquals, assertInstanceOf, assertRejects } from "@std/assert";
import { backoff, delay, retry, TimeoutError } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { assertRejected, fail, FAILURE, flush, watch } from "./_helpers.ts";

Deno.test("retry with 2 retries calls 3 times, and does not wait after the last", async () => {
  using time = new FakeClock();
  const log: unknown[] = [];
  const view = watch(retry(({ attempt }) => {
    log.push([attempt, time.now]);
    throw FAILURE;
  }, {
    retries: 2,
    delay: backoff({ initial: 10, jitter: false }),
    onRetry: (error, attempt) => log.push(error === FAILURE && attempt),
  }));
  await advance(time, 30, 10);
  assertRejected(view, FAILURE);
  assertEquals(log, [[0, 0], 0, [1, 10], 1, [2, 30]]);
});

Deno.test("retry backs off by default, and stops when shouldRetry says so", async () => {
  using time = new FakeClock();
  let calls = 0;
  const view = watch(retry(() => (calls++, fail()), {
    shouldRetry: (_, attempt) => Promise.resolve(attempt === 0),
  }));
  await advance(time, 49, 49);
  assertEquals(calls, 1);
  await advance(time, 51, 51);
  assertRejected(view, FAILURE);
  assertEquals([calls, await retry(Number.isNaN)], [2, false]);
});

Deno.test("an abort 10 ms into a 400 ms retry wait rejects then", async () => {
  using time = new FakeClock();
  const controller = new AbortController();
  const view = watch(
    retry(fail, { delay: 400, signal: controller.signal }),
  );
  await advance(time, 10, 10);
  controller.abort();
  await flush();
  assertRejected(view, controller.signal.reason);
});

Deno.test("endless retries with no delay still let timers run", async () => {
  const signal = AbortSignal.timeout(1);
  await assertRejects(
    () => retry(fail, { retries: Infinity, delay: 0, signal }),
    TimeoutError,
  );
});

Deno.test("each attempt has one signal of its own, which survives a spread", async () => {
  const given: AbortSignal[] = [];
  await assertRejects(() =>
    retry((context) => {
      given.push(context.signal, { ...context }.signal);
      return fail();
    }, { retries: 1, delay: 0 })
  );
  assertEquals(given.map((signal) => given.indexOf(signal)), [0, 0, 2, 2]);
});

Deno.test("an attempt that asks for its signal after its timeout finds it aborted", async () => {
  using time = new FakeClock();
  let reason: unknown;
  watch(retry(async (context) => {
    await delay(10);
    reason = context.signal.reason;
  }, { retries: 0, timeout: 5 }));
  await advance(time, 10, 5);
  assertInstanceOf(reason, TimeoutError);
});
