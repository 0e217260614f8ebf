// deno-lint-ignore-file no-explicit-any require-await
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit";
import * as lib from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { check, fc } from "../_support/property.ts";
import { counter, flush, never, toArray, upTo, watch } from "./_helpers.ts";

/** Gives `value` after some microtasks, so that jobs end out of order. */
async function after<T>(steps: number, value: T): Promise<T> {
  while (steps--) await undefined;
  return value;
}

Deno.test("the mapAsync family gives es-toolkit's results", () =>
  check(fc.asyncProperty(
    fc.array(fc.nat(9)),
    fc.constantFrom(1, 2, undefined),
    async (items, concurrency) => {
      const job = (n: number, i: unknown) => after(n, n % 3 && [n, i]);
      const calls: Record<string, unknown[]> = {
        mapAsync: [items, job, { concurrency }],
        filterAsync: [items, job, { concurrency }],
        flatMapAsync: [items, (n: number) => after(n, [n, [n]])],
        mapValuesAsync: [{ ...items }, job, { concurrency }],
        mapKeysAsync: [{ ...items }, (n: number, k: string) => after(n, k + n)],
        reduceAsync: [items, (a: string, n: number) => after(n, a + n), ""],
      };
      for (const [name, args] of Object.entries(calls)) {
        assertEquals(
          await (lib as any)[name](...args),
          await (peer as any)[name](...args),
          name,
        );
      }
    },
  )));

Deno.test("with no options, the mapAsync family does as it does with empty ones", () =>
  check(fc.asyncProperty(fc.array(fc.nat(12)), async (items) => {
    const run = async (name: string, options?: object) => {
      const source = [...items];
      const started: number[] = [];
      const job = (n: number, i: number) => {
        started.push(i);
        source.pop();
        if (n === 12) throw i;
        return n === 11
          ? after(i, i).then((error) => Promise.reject(error))
          : after(n, n % 3 && [n, i]);
      };
      const work = (lib as any)[name](source, job, options);
      return [await Promise.allSettled([work]), started];
    };
    for (const name of ["mapAsync", "filterAsync", "forEachAsync"]) {
      assertEquals(await run(name), await run(name, {}), name);
    }
  })));

Deno.test("reduceAsync starts from the first item, and flatMapAsync keeps a lone result", async () => {
  assertEquals(await lib.reduceAsync([1, 2, 3], (a, b) => a * 10 + b), 123);
  assertEquals(await lib.reduceAsync<number>([], (a) => a), undefined);
  assertEquals(await lib.flatMapAsync([1, 2], (n) => n), [1, 2]);
});

Deno.test("mapAsync of 8 items at concurrency 2 starts 2 when the first fails", async () => {
  const signals: AbortSignal[] = [];
  const job = (n: number, _: number, signal: AbortSignal) => {
    signals.push(signal);
    return n ? never() : Promise.reject(new RangeError("first"));
  };
  await assertRejects(
    () => lib.mapAsync(upTo(8), job, { concurrency: 2 }),
    RangeError,
  );
  assertEquals(signals.map((signal) => signal.aborted), [true, true]);
});

Deno.test("a job gets its signal however it reads it", async () => {
  const jobs: any[] = [
    (...args: unknown[]) => args[2],
    (_a: unknown, _b = 0, signal = null) => signal,
    function () {
      return arguments[2];
    },
    ((_a: unknown, _b: unknown, _c: unknown, signal: unknown) => signal)
      .bind(null, 0),
  ];
  for (const job of jobs) {
    const [signal] = await lib.mapAsync([0], job);
    assertEquals(signal instanceof AbortSignal, true);
  }
});

Deno.test("progress has a total where the source knows its size", async () => {
  for (
    const [source, total] of [
      [[1, 2], 2],
      [new Set([1, 2]), 2],
      [counter(2).source, undefined],
    ] as const
  ) {
    const seen: unknown[] = [];
    await lib.forEachAsync(source, String, {
      onProgress: (...args) => seen.push(args),
    });
    assertEquals(seen, [[1, total], [2, total]]);
  }
});

Deno.test("a source that throws fails the run, and is not closed", async () => {
  function* broken() {
    yield 1;
    throw new RangeError("source");
  }
  async function* brokenLater() {
    yield* broken();
  }
  for (const make of [broken, brokenLater]) {
    await assertRejects(() => lib.mapAsync(make(), String), RangeError);
    await assertRejects(() => lib.batch(make(), String), RangeError);
    const stream = lib.mapStream(make(), String);
    assertEquals((await stream.next()).value, "1");
    await assertRejects(() => stream.next(), RangeError);
  }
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
  await assertRejects(() => lib.mapAsync(source(), String, { signal }));
  await flush();
  assertEquals(closed, true);
});

Deno.test("a break after one result of mapStream closes the source", async () => {
  const { source, log } = counter(Infinity, true);
  const job = (n: number) => n ? after(9, 0).then(() => Promise.reject(n)) : n;
  for await (const n of lib.mapStream(source, job, { concurrency: 3 })) {
    assertEquals(n, 0);
    break;
  }
  assertEquals(log.closed, 1);
  await flush();
});

Deno.test("mapStream gives results as they come when it need not keep order", async () => {
  const options = { concurrency: 2, ordered: false };
  const stream = lib.mapStream([9, 0], (n) => after(n, n), options);
  assertEquals(await toArray(stream), [0, 9]);
});

Deno.test("mapStream keeps the order with any number of results waiting", () =>
  check(fc.asyncProperty(
    fc.array(fc.nat(60), { maxLength: 100, size: "max" }),
    fc.constantFrom(3, 5, 20, Infinity),
    async (items, concurrency) => {
      const job = (n: number, i: number) => after(n, n % 5 ? i : undefined);
      assertEquals(
        await toArray(lib.mapStream(items, job, { concurrency })),
        items.map((n, i) => n % 5 ? i : undefined),
      );
    },
  )));

Deno.test("batch waits between batches, and tells of each", async () => {
  using time = new FakeClock();
  const log: string[] = [];
  const view = watch(lib.batch(upTo(5), (n, i) => n + i, {
    size: 2,
    delay: (index) => 10 * (index + 1),
    onBatchStart: (index) => log.push(`start ${index} at ${time.now}`),
    onBatchEnd: (index) => log.push(`end ${index}`),
  }));
  await advance(time, 30, 10);
  assertEquals(view.value, [0, 2, 4, 6, 8]);
  assertEquals(
    log.join(", "),
    "start 0 at 0, end 0, start 1 at 10, end 1, start 2 at 30, end 2",
  );
});

Deno.test("parallel, series and allKeyed keep the types of their parts", async () => {
  const both = await lib.parallel([() => 1, async () => "a"]);
  assertType<IsExact<typeof both, [number, string]>>(true);
  const inTurn = await lib.series([() => 1, async () => "a"]);
  assertType<IsExact<typeof inTurn, [number, string]>>(true);
  const keyed = await lib.allKeyed({ a: 1, b: Promise.resolve("a") });
  assertType<IsExact<typeof keyed, { a: number; b: string }>>(true);
  assertEquals([both, inTurn, keyed], [[1, "a"], [1, "a"], { a: 1, b: "a" }]);
});

Deno.test("a bad source, task or option is named", async () => {
  const bad = 1 as never;
  const calls: [() => Promise<unknown>, string][] = [
    [() => lib.mapAsync(bad, String), "source must be an iterable"],
    [() => lib.mapAsync([], bad), "fn must be a function"],
    [() => lib.mapAsync([], String, { settle: bad }), "settle must be"],
    [() => lib.mapAsync([], String, bad), "options must be"],
    [() => lib.delay(1, AbortSignal.abort() as never), "options must be"],
    [() => lib.parallel([Date, bad]), "tasks[1] must be a function"],
    [() => lib.withSignal(bad, undefined), "work must be"],
  ];
  for (const [call, message] of calls) {
    await assertRejects(call, TypeError, message);
  }
  assertThrows(() => lib.mapStream(bad, String), TypeError, "source must be");
});
