import {
  assert,
  assertEquals,
  assertRejects,
  assertStrictEquals,
} from "@std/assert";
import { type Deferred, deferred, mapStream } from "@scope/toolkit/async";
import { check, fc } from "../_support/property.ts";
import { QUIET_STREAMS } from "./_contract_streams.ts";
import {
  after,
  counter,
  fail,
  FAILURE,
  flush,
  REASON,
  toArray,
  upTo,
  watch,
  type Watched,
} from "./_helpers.ts";
import { script, settle } from "./_model.ts";

Deno.test("a break after one result of mapStream closes the source", async () => {
  const { source, log } = counter(Infinity, true);
  const job = (n: number) => n ? after(9, 0).then(() => Promise.reject(n)) : n;
  for await (const n of mapStream(source, job, { concurrency: 3 })) {
    assertEquals(n, 0);
    break;
  }
  assertEquals(log.closed, 1);
  await flush();
});

Deno.test("mapStream gives results as they come when it need not keep order", async () => {
  const options = { concurrency: 2, ordered: false };
  const stream = mapStream([9, 0], (n) => after(n, n), options);
  assertEquals(await toArray(stream), [0, 9]);
});

Deno.test("mapStream keeps the order with any number of results waiting", () =>
  check(fc.asyncProperty(
    fc.array(fc.nat(60), { maxLength: 100, size: "max" }),
    fc.constantFrom(3, 5, 20, Infinity),
    async (items, concurrency) => {
      const job = (n: number, i: number) => after(n, n % 5 ? i : undefined);
      assertEquals(
        await toArray(mapStream(items, job, { concurrency })),
        items.map((n, i) => n % 5 ? i : undefined),
      );
    },
  )));

Deno.test("mapStream follows its model", () =>
  check(
    fc.asyncProperty(
      fc.record({
        concurrency: fc.integer({ min: 1, max: 4 }),
        buffer: fc.constantFrom(0, 0, 1, 3),
        ordered: fc.boolean(),
        length: fc.nat(14),
        isAsync: fc.boolean(),
        ending: fc.constantFrom("failed", "aborted", "left"),
        endAt: fc.nat(40),
      }),
      script("next", "finish"),
      async (setup, steps) => {
        const { concurrency, buffer, ordered } = setup;
        const { length, isAsync, ending, endAt } = setup;
        const { source, log } = counter(length, isAsync);
        const controller = new AbortController();
        const running: [n: number, end: Deferred<number>, AbortSignal][] = [];
        const finished: number[] = [];
        const reads: Watched<IteratorResult<number, void>>[] = [];
        const stream = mapStream(source, (n, _, signal) => {
          running.push([n, deferred(), signal]);
          return running.at(-1)![1].promise;
        }, { concurrency, buffer, ordered, signal: controller.signal });

        const received = () =>
          reads.flatMap(({ value }) =>
            value?.done === false ? value.value : []
          );
        const deliverable = () =>
          ordered
            ? upTo(length).filter((n) =>
              upTo(n + 1).every((m) => finished.includes(m))
            )
            : finished;

        async function step(op: string, pick: number) {
          if (op === "next") reads.push(watch(stream.next()));
          else if (running.length) {
            const [[n, end]] = running.splice(pick % running.length, 1);
            finished.push(n);
            end.resolve(n);
          }
          await settle();
          assertEquals(received(), deliverable().slice(0, reads.length));
          // A result gives up its place when the one after it is asked for.
          const used = Math.min(received().length, reads.length - 1);
          assertEquals(
            log.pulled,
            reads.length &&
              Math.min(
                length,
                used + concurrency + buffer,
                finished.length + concurrency,
              ),
          );
          assert(running.length <= concurrency);
        }

        for (const { op, pick } of steps.slice(0, endAt)) await step(op, pick);
        if (endAt < steps.length && running.length) {
          const { pulled } = log;
          const kept = ending === "failed" ? deliverable() : received();
          if (ending === "failed") running[0][1].reject(ending);
          else if (ending === "aborted") controller.abort(ending);
          else reads.push(watch(stream.return()));
          await settle();
          assert(running.every(([, , signal]) => signal.aborted));
          for (let i = 0; i <= concurrency + buffer; i++) {
            reads.push(watch(stream.next()));
          }
          await settle();
          assertEquals([received(), log.pulled], [kept, pulled]);
          assert(log.closed === 1 || pulled === length);
          assertEquals(
            reads.flatMap(({ reason }) => reason ?? []),
            ending === "left" ? [] : [ending],
          );
        } else {
          while (reads.length <= length) await step("next", 0);
          while (running.length) await step("finish", 1);
          await settle();
          assertEquals(received().sort((a, b) => a - b), upTo(length));
        }
        await settle();
        await settle();
        assert(reads.every(({ state }) => state !== "pending"));
      },
    ),
    400,
  ));

Deno.test("a buffer lets other calls go on while the first is slow", async () => {
  for (const [buffer, expected] of [[0, 3], [5, 8], [Infinity, 20]]) {
    const slow = deferred<number>();
    const { source, log } = counter(20);
    const job = (n: number) => n === 0 ? slow.promise : n;
    const all = toArray(mapStream(source, job, { concurrency: 3, buffer }));
    await flush();
    assertEquals(log.pulled, expected);
    slow.resolve(0);
    assertEquals(await all, upTo(20));
  }
});

for (const [kind, open] of Object.entries(QUIET_STREAMS)) {
  Deno.test(`a break closes a ${kind} stream that has a read pending`, async () => {
    const stream = open<number>();
    stream.push(1);
    for await (const _ of mapStream(stream.source, flush, { concurrency: 2 })) {
      break;
    }
    assertEquals([stream.isClosed(), stream.isHeld()], [true, false]);
  });

  Deno.test(`return() and throw() close a ${kind} stream before the first next()`, async () => {
    const [left, failed] = [open(), open()];
    assertEquals(await mapStream(left.source, String).return(), {
      done: true,
      value: undefined,
    });
    await assertRejects(
      () => mapStream(failed.source, String).throw(new RangeError()),
      RangeError,
    );
    assertEquals([left.isClosed(), failed.isClosed()], [true, true]);
  });

  Deno.test(`return() reaches a ${kind} stream through two steps, with a next() pending`, async () => {
    const stream = open();
    const results = mapStream(mapStream(stream.source, String), String);
    const read = results.next();
    await flush();
    await results.return();
    assertEquals([(await read).done, stream.isClosed()], [true, true]);
  });
}

Deno.test("a break waits for the source's clean-up, and is told if that fails", async () => {
  async function* source() {
    try {
      yield 1;
    } finally {
      await flush().then(fail);
    }
  }
  const stream = mapStream(source(), String);
  await stream.next();
  assertStrictEquals(await assertRejects(() => stream.return()), FAILURE);
  assertEquals((await stream.return()).done, true);
});

Deno.test("leaving aborts the signals of unread results, and not of the one in hand", async () => {
  const given: AbortSignal[] = [];
  const job = (_n: number, _index: number, signal: AbortSignal) =>
    given.push(signal);
  for await (const _ of mapStream([1, 2, 3], job, { concurrency: 3 })) {
    await flush();
    break;
  }
  assertEquals(given.map((signal) => signal.aborted), [false, true, true]);
});

Deno.test("an abort reaches the result in hand, and those that wait after the last call", async () => {
  for (const length of [2, Infinity]) {
    const controller = new AbortController();
    const { signal } = controller;
    const given: AbortSignal[] = [];
    const stream = mapStream(
      counter(length).source,
      (_n, _index, own) => given.push(own),
      { concurrency: 3, signal },
    );
    await stream.next();
    await flush();
    controller.abort(REASON);
    if (length === Infinity) assertStrictEquals(given[0].reason, REASON);
    assertStrictEquals(await assertRejects(() => stream.next()), REASON);
    assertStrictEquals(given[1].reason, REASON);
  }
});

Deno.test("a stream that is locked fails the first next(), and is left alone", async () => {
  const source = new ReadableStream();
  source.getReader();
  const stream = mapStream(source, String);
  await assertRejects(() => stream.next(), TypeError);
  assertEquals((await mapStream(source, String).return()).done, true);
  assertEquals((await stream.return()).done, true);
});
