import { replace } from "../_support/replace.ts";
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
} from "@std/assert";
import * as lib from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { foreign } from "../_support/realm.ts";
import { assertRejected, flush, never, upTo, watch } from "./_helpers.ts";

const FAILURE = { status: 503 };
const fail = () => Promise.reject(FAILURE);

Deno.test("retry with 2 retries calls 3 times, and does not wait after the last", async () => {
  using time = new FakeClock();
  const log: unknown[] = [];
  const view = watch(lib.retry(({ attempt }) => {
    log.push([attempt, time.now]);
    throw FAILURE;
  }, {
    retries: 2,
    delay: lib.backoff({ initial: 10, jitter: false }),
    onRetry: (error, attempt) => log.push(error === FAILURE && attempt),
  }));
  await advance(time, 30, 10);
  assertRejected(view, FAILURE);
  assertEquals(log, [[0, 0], 0, [1, 10], 1, [2, 30]]);
});

Deno.test("retry backs off by default, and stops when shouldRetry says so", async () => {
  using time = new FakeClock();
  let calls = 0;
  const view = watch(lib.retry(() => (calls++, fail()), {
    shouldRetry: (_, attempt) => Promise.resolve(attempt === 0),
  }));
  await advance(time, 49, 49);
  assertEquals(calls, 1);
  await advance(time, 51, 51);
  assertRejected(view, FAILURE);
  assertEquals([calls, await lib.retry(Number.isNaN)], [2, false]);
});

Deno.test("an abort 10 ms into a 400 ms retry wait rejects then", async () => {
  using time = new FakeClock();
  const controller = new AbortController();
  const view = watch(
    lib.retry(fail, { delay: 400, signal: controller.signal }),
  );
  await advance(time, 10, 10);
  controller.abort();
  await flush();
  assertRejected(view, controller.signal.reason);
});

Deno.test("endless retries with no delay still let timers run", async () => {
  const signal = AbortSignal.timeout(1);
  await assertRejects(
    () => lib.retry(fail, { retries: Infinity, delay: 0, signal }),
    lib.TimeoutError,
  );
});

Deno.test("backoff grows to its cap, with jitter in the upper half", () => {
  const steady = lib.backoff({ max: 500, jitter: false });
  assertEquals([0, 1, 2, 3, 9999].map(steady), [100, 200, 400, 500, 500]);
  const jittered = upTo(99).map(() => lib.backoff()(0));
  assert(jittered.every((ms) => ms >= 50 && ms <= 100));
  assert(new Set(jittered).size > 1);
});

Deno.test("withTimeout aborts its work, or gives its result", async () => {
  using time = new FakeClock();
  let given: AbortSignal;
  const work = (signal: AbortSignal) => (given = signal, never());
  const view = watch(lib.withTimeout(work, 5, { message: "Too slow" }));
  await advance(time, 5, 5);
  assertInstanceOf(view.reason, lib.TimeoutError);
  assertEquals([view.reason.message, given!.reason], ["Too slow", view.reason]);
  assertEquals(await lib.withTimeout(Promise.resolve(1), Infinity), 1);
  assertEquals(await lib.withSignal(Promise.resolve(1), undefined), 1);
});

Deno.test("withCancel cancels once, and not after the end", async () => {
  const signals: AbortSignal[] = [];
  const running = lib.withCancel((signal) => (signals.push(signal), never()));
  const ended = lib.withCancel((signal) => signals.push(signal));
  await ended.promise;
  running.cancel();
  ended.cancel();
  await flush();
  await assertRejects(() => running.promise, lib.AbortError);
  assertEquals(signals.map((signal) => signal.aborted), [true, false]);
});

Deno.test("every caller in a burst of debounceAsync gets the last call's result", async () => {
  using time = new FakeClock();
  const call = lib.debounceAsync((n: number) => n, 10);
  const results = [call(1)];
  await advance(time, 9, 9);
  results.push(call(2));
  await advance(time, 10, 10);
  assertEquals(await Promise.all(results), [2, 2]);
});

Deno.test("waitFor gives the first truthy value", async () => {
  using time = new FakeClock();
  const view = watch(lib.waitFor(() => time.now));
  await advance(time, 100, 100);
  assertEquals(view.value, 100);
});

Deno.test("poll counts failures in a row, and gives up when they run out", async () => {
  using time = new FakeClock();
  const log: string[] = [];
  const poller = lib.poll(() => time.now === 10 ? "ok" : fail(), 10, {
    maxRetries: 1,
    onSuccess: (result, retries) => log.push(`${result} ${retries}`),
    onFailure: (_, retries) => log.push(`failed ${retries}`),
  });
  const view = watch(poller.done);
  await advance(time, 50, 10);
  assertEquals(log, ["failed 0", "ok 1", "failed 0", "failed 1"]);
  assertRejected(view, FAILURE);
  assertEquals(poller.isRunning(), false);
});

Deno.test("poll stops and starts again, and never overlaps", async () => {
  using time = new FakeClock();
  const starts: number[] = [];
  const poller = lib.poll(() => (starts.push(time.now), lib.delay(30)), 10);
  poller.start();
  const first = watch(poller.done);
  poller.stop();
  poller.start();
  await advance(time, 70, 10);
  poller.stop();
  await advance(time, 50, 10);
  assertEquals([starts, first.state], [[0, 30, 70], "fulfilled"]);
});

Deno.test("Scheduler runs the most urgent first, and uses a native one if it can", async () => {
  using time = new FakeClock();
  using _none = replace(globalThis, "scheduler", undefined);
  const order: unknown[] = [];
  const scheduler = new lib.Scheduler();
  for (const priority of ["background", undefined, "user-blocking"] as const) {
    scheduler.postTask(() => order.push(priority), { priority });
  }
  await advance(time, 2);
  assertEquals(order, ["user-blocking", undefined, "background"]);

  lib.polyfillScheduler();
  const installed = Reflect.get(globalThis, "scheduler");
  assertInstanceOf(installed, lib.Scheduler);
  lib.polyfillScheduler();
  assert(Reflect.get(globalThis, "scheduler") === installed);
  using _native = replace(
    installed,
    "postTask",
    (task: () => unknown) => [task()],
  );
  const [result] = await scheduler.postTask<unknown>(() => 1) as unknown[];
  assertEquals(await result, 1);
});

Deno.test("the error classes recognise the platform's errors and other copies'", () => {
  class Mine extends lib.AbortError {}
  const other = foreign('Object.assign(new Error(), { name: "TimeoutError" })');
  assert(AbortSignal.abort().reason instanceof lib.AbortError);
  assert(other instanceof lib.TimeoutError);
  assert(new Mine() instanceof lib.AbortError);
  assert(!(new lib.AbortError() instanceof Mine));
  assert(!({ name: "AbortError" } instanceof lib.AbortError));
});
