import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
} from "@std/assert";
import { FakeTime } from "@std/testing/time";
import * as lib from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { flush, never, toArray, trackTimers, upTo, watch } from "./_helpers.ts";

Deno.test("a bad concurrency, weight, capacity or duration is a RangeError that names it", async () => {
  const calls: [name: string, call: (n: number) => unknown, zero?: "fine"][] = [
    ["concurrency", (n) => lib.mapAsync([], String, { concurrency: n })],
    ["concurrency", (n) => lib.mapStream([], String, { concurrency: n })],
    ["concurrency", (n) => lib.parallel([], { concurrency: n })],
    ["concurrency", (n) => lib.batch([], String, { concurrency: n })],
    ["concurrency", (n) => lib.limitAsync(String, n)],
    ["concurrency", (n) => lib.pool(n)],
    ["concurrency", (n) => new lib.TaskQueue({ concurrency: n })],
    ["concurrency", (n) => new lib.TaskQueue().concurrency = n],
    ["size", (n) => lib.batch([], String, { size: n })],
    ["capacity", (n) => new lib.Semaphore(n)],
    ["capacity", (n) => new lib.Channel(n), "fine"],
    ["weight", (n) => new lib.Semaphore(1).acquire({ weight: n })],
    ["weight", (n) => new lib.Semaphore(1).acquire({ weight: 2 + n ** 2 })],
    ["maxCalls", (n) => lib.rateLimit(Date, { maxCalls: n, perInterval: 1 })],
    [
      "perInterval",
      (n) => lib.rateLimit(Date, { maxCalls: 1, perInterval: n }),
    ],
    ["threshold", (n) => lib.circuitBreaker(Date, { threshold: n })],
    ["resetAfter", (n) => lib.circuitBreaker(Date, { resetAfter: n }), "fine"],
    ["retries", (n) => lib.retry(Date, n), "fine"],
    ["factor", (n) => lib.backoff({ factor: n })],
  ];
  for (const [name, call, zero] of calls) {
    for (const n of zero ? [-1, NaN] : [0, -1, NaN]) {
      await assertRejects(
        async () => await call(n),
        RangeError,
        `${name} must`,
      );
    }
  }
});

Deno.test("2 calls per 200 ms, one at 0 and three at 160, start at 0, 160, 200 and 360", async () => {
  using time = new FakeClock();
  const stamp = lib.rateLimit(() => time.now, {
    maxCalls: 2,
    perInterval: 200,
  });
  const calls = [stamp()];
  await advance(time, 160, 160);
  calls.push(stamp(), stamp(), stamp());
  await advance(time, 200, 10);
  assertEquals(await Promise.all(calls), [0, 160, 200, 360]);
});

Deno.test("rateLimit keeps moving under fake timers that leave the clock alone", async () => {
  using time = new FakeTime(0);
  const call = lib.rateLimit(Date, { maxCalls: 1, perInterval: 1e7 });
  const views = upTo(3).map(() => watch(call()));
  await advance(time, 1e7, 1e7);
  assertEquals(views.map((view) => view.state[0]), ["f", "f", "p"]);
  await advance(time, 1e7, 1e7);
  assertEquals(views[2].state, "fulfilled");
});

Deno.test("rateLimit with no limit never waits", async () => {
  const call = lib.rateLimit(Number, { maxCalls: Infinity, perInterval: 1e7 });
  assertEquals(await Promise.all(upTo(3).map((n) => call(n))), [0, 1, 2]);
});

Deno.test("a circuit opens, lets one trial through, and closes or opens again", async () => {
  using time = new FakeClock();
  using timers = trackTimers();
  const call = lib.circuitBreaker((job: () => unknown) => job(), {
    threshold: 2,
    resetAfter: 100,
  });
  const fail = () => assertRejects(() => call(() => Promise.reject("down")));
  const refused = () => assertRejects(() => call(Date), lib.CircuitOpenError);
  await fail();
  await call(Date);
  await fail();
  const early = lib.deferred();
  const straggler = call(() => early.promise);
  assertEquals(call.state, "closed");
  await fail();
  early.resolve();
  await straggler;
  time.tick(99);
  assertEquals([call.state, (await refused()).cause], ["open", "down"]);
  time.tick(1);
  await fail();
  assertEquals([call.state, timers.live.size], ["open", 0]);
  time.tick(100);
  const trial = call(flush);
  await refused();
  assertEquals(call.state, "half-open");
  await trial;
  assertEquals(call.state, "closed");
});

Deno.test("a permit released twice admits one waiter", async () => {
  const mutex = new lib.Mutex();
  const permit = await mutex.acquire();
  const views = [watch(mutex.acquire()), watch(mutex.acquire())];
  permit.release();
  permit.release();
  await flush();
  assertEquals(views.map((view) => view.state), ["fulfilled", "pending"]);
  mutex.release();
  mutex.release();
  assertEquals(mutex.isLocked, false);
  {
    using _held = await mutex.acquire();
    assertEquals([mutex.isLocked, mutex.tryAcquire()], [true, undefined]);
  }
  assertEquals(mutex.isLocked, false);
});

Deno.test("a rejected semaphore refuses those waiting and those to come", async () => {
  const semaphore = new lib.Semaphore(1);
  semaphore.tryAcquire();
  const waiting = semaphore.acquire();
  semaphore.reject();
  await assertRejects(() => waiting, lib.AbortError);
  await assertRejects(() => semaphore.acquire(), lib.AbortError);
  await assertRejects(() => semaphore.run(Date), lib.AbortError);
});

Deno.test("a queue can be paused, widened and cleared", async () => {
  const queue = new lib.TaskQueue({ concurrency: 1 });
  queue.pause();
  const tasks = upTo(4).map(() => queue.add(never));
  queue.concurrency = 2;
  assertEquals([queue.isPaused, queue.concurrency, queue.pending], [
    true,
    2,
    0,
  ]);
  queue.resume();
  assertEquals([queue.pending, queue.size], [2, 2]);
  queue.clear();
  await flush();
  await assertRejects(() => tasks[3], lib.AbortError, "cleared");
});

Deno.test("queueByKey runs different keys at once", async () => {
  const started: string[] = [];
  const call = lib.queueByKey(
    (name: string) => (started.push(name), flush()),
    (name) => name[0],
  );
  await Promise.all([call("a1"), call("a2"), call("b1")]);
  assertEquals(started, ["a1", "b1", "a2"]);
});

Deno.test("a channel is iterated until it is closed and drained", async () => {
  const channel = new lib.Channel<number>(1);
  const all = toArray(channel);
  for (const n of upTo(4)) await channel.send(n);
  channel.close();
  assertEquals(await all, upTo(4));
  assertInstanceOf(await channel.send(9).catch((error) => error), Error);
});

Deno.test("a reader that leaves a channel takes no later value", async () => {
  const channel = new lib.Channel<number>(1);
  const reader = channel[Symbol.asyncIterator]();
  assert(reader[Symbol.asyncIterator]() === reader);
  const reads = [reader.next(), reader.next()];
  await channel.send(1);
  await reader.return!();
  await channel.send(2);
  const results = [...await Promise.all(reads), await reader.next()];
  assertEquals(results.map((step) => step.value), [1, undefined, undefined]);
  assertEquals((await channel.receive()).value, 2);
});
