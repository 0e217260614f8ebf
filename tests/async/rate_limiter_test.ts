import { assertEquals, assertRejects } from "@std/assert";
import { QueueFullError, RateLimiter } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { check, fc } from "../_support/property.ts";
import {
  assertRejected,
  flush,
  REASON,
  trackTimers,
  upTo,
  watch,
  type Watched,
} from "./_helpers.ts";
import { extract, script, settle, signals } from "./_model.ts";

Deno.test("calls that abort while they wait use none of the rate", async () => {
  using time = new FakeClock();
  const limiter = new RateLimiter({ maxCalls: 1, perInterval: 300 });
  const controller = new AbortController();
  const { signal } = controller;
  const views = upTo(10).map(() =>
    watch(limiter.run(() => time.now, { signal }))
  );
  await advance(time, 50, 50);
  assertEquals(limiter.size, 9);
  controller.abort(REASON);
  assertEquals(limiter.size, 0);
  const last = watch(limiter.run(() => time.now));
  await advance(time, 250, 50);
  assertEquals([views[0].value, last.value], [0, 300]);
  for (const view of views.slice(1)) assertRejected(view, REASON);
});

Deno.test("a call that aborts just as its turn comes passes the turn on", async () => {
  using time = new FakeClock();
  const limiter = new RateLimiter({ maxCalls: 1, perInterval: 100 });
  const controller = new AbortController();
  await limiter.acquire();
  const leaving = watch(limiter.acquire({ signal: controller.signal }));
  const next = watch(limiter.run(() => time.now));
  time.tick(100);
  controller.abort(REASON);
  await flush();
  assertRejected(leaving, REASON);
  assertEquals(next.value, 100);
});

Deno.test("past maxSize waiters, a call rejects at once and uses nothing", async () => {
  using time = new FakeClock();
  const limiter = new RateLimiter({
    maxCalls: 1,
    perInterval: 100,
    maxSize: 2,
  });
  const views = upTo(3).map(() => watch(limiter.run(() => time.now)));
  await assertRejects(() => limiter.acquire(), QueueFullError, "maxSize is 2");
  await assertRejects(() => limiter.run(Date), QueueFullError);
  await advance(time, 100, 100);
  views.push(watch(limiter.run(() => time.now)));
  await advance(time, 200, 100);
  assertEquals(views.map((view) => view.value), [0, 100, 200, 300]);
});

Deno.test("with a maxSize of 0, a call starts at once or not at all", async () => {
  using time = new FakeClock();
  using timers = trackTimers();
  const limiter = new RateLimiter({
    maxCalls: 1,
    perInterval: 100,
    maxSize: 0,
  });
  await limiter.acquire();
  time.tick(99);
  await assertRejects(() => limiter.acquire(), QueueFullError);
  time.tick(1);
  await limiter.acquire();
  assertEquals(timers.live.size, 0);
});

Deno.test("RateLimiter follows its model", async () => {
  using time = new FakeClock();
  await check(fc.asyncProperty(
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 1, max: 6 }),
    fc.constantFrom(0, 2, Infinity),
    script("run", "run", "acquire", "tick", "tick", "abort"),
    async (maxCalls, perInterval, maxSize, steps) => {
      interface Call {
        signal: AbortSignal;
        view: Watched;
        expected?: unknown;
      }
      const limiter = new RateLimiter({ maxCalls, perInterval, maxSize });
      const shared = signals();
      const all: Call[] = [], waiting: Call[] = [], starts: number[] = [];
      const stamp = () => time.now;
      const hasRoom = () =>
        starts.filter((at) => at > time.now - perInterval).length < maxCalls;

      async function step(op: string, pick: number) {
        const signal = shared.get(pick);
        if (op === "tick") {
          time.tick(1);
        } else if (op === "abort") {
          shared.abort(pick);
          for (const call of extract(waiting, (c) => c.signal === signal)) {
            call.expected = "aborted";
          }
        } else {
          const started = op === "run"
            ? limiter.run(stamp, { signal })
            : limiter.acquire({ signal }).then(stamp);
          const call: Call = {
            signal,
            view: watch(started.catch((error) => error.name ?? error)),
          };
          all.push(call);
          if (hasRoom() || waiting.length < maxSize) waiting.push(call);
          else call.expected = "QueueFullError";
        }
        while (waiting.length > 0 && hasRoom()) {
          starts.push(time.now);
          waiting.shift()!.expected = time.now;
        }
        await settle();
        assertEquals(
          all.map(({ view }) => view.value),
          all.map((call) => call.expected),
        );
        assertEquals(limiter.size, waiting.length);
      }

      for (const { op, pick } of steps) await step(op, pick);
      while (waiting.length > 0) await step("tick", 0);
    },
  ));
});
