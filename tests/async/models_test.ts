// Random interleavings, each checked against a plain model after every step.
// A step may run in the same turn as the next, or let promises settle first.
import { assert, assertEquals } from "@std/assert";
import {
  AbortError,
  Channel,
  type Deferred,
  deferred,
  mapStream,
  type Permit,
  rateLimit,
  Semaphore,
  TaskQueue,
} from "@scope/toolkit/async";
import { FakeClock } from "../_support/clock.ts";
import { check, fc } from "../_support/property.ts";
import { counter, upTo, watch, type Watched } from "./_helpers.ts";

/** Settles promise chains without a turn of the event loop, which is slow. */
async function settle(): Promise<void> {
  for (let i = 0; i < 100; i++) await undefined;
}

/** A list of steps. A name that is listed twice is twice as likely. */
function script<Name extends string>(...names: Name[]) {
  return fc.array(
    fc.record({
      op: fc.constantFrom(...names),
      pick: fc.nat(59),
      pause: fc.boolean(),
    }),
    { maxLength: 50, size: "max" },
  );
}

/** Three signals that callers share. An aborted one is replaced. */
function signals() {
  const controllers = upTo(3).map(() => new AbortController());
  return {
    get: (pick: number) => controllers[pick % 3].signal,
    abort(pick: number): AbortSignal {
      const controller = controllers[pick % 3];
      controllers[pick % 3] = new AbortController();
      controller.abort("aborted");
      return controller.signal;
    },
  };
}

/** Takes the items that pass `test` out of `items`. */
function extract<T>(items: T[], test: (item: T) => boolean): T[] {
  const taken = items.filter(test);
  items.splice(0, items.length, ...items.filter((x) => !taken.includes(x)));
  return taken;
}

const outcome = (view: Watched) =>
  view.state === "rejected" ? view.reason : view.state;

Deno.test("Semaphore follows its model", () =>
  check(fc.asyncProperty(
    fc.integer({ min: 1, max: 4 }),
    script("acquire", "acquire", "try", "release", "oldest", "abort"),
    fc.boolean(),
    async (capacity, steps, endsInReject) => {
      interface Request {
        weight: number;
        signal?: AbortSignal;
        view: Watched<Permit>;
        expected: string;
      }
      const semaphore = new Semaphore(capacity);
      const shared = signals();
      const all: Request[] = [], waiting: Request[] = [], held: Request[] = [];
      const free = () => held.reduce((n, r) => n - r.weight, capacity);
      const admit = () => {
        while (waiting[0]?.weight <= free()) {
          waiting[0].expected = "fulfilled";
          held.push(waiting.shift()!);
        }
      };
      const compare = async () => {
        await settle();
        assertEquals(
          all.map((r) => outcome(r.view)),
          all.map((r) => r.expected),
        );
      };

      for (const { op, pick, pause } of steps) {
        const weight = (pick >> 2) % capacity + 1;
        if (op === "acquire") {
          const signal = shared.get(pick);
          const view = watch(semaphore.acquire({ weight, signal }));
          all.push({ weight, signal, view, expected: "pending" });
          waiting.push(all.at(-1)!);
        } else if (op === "try") {
          const value = semaphore.tryAcquire({ weight });
          assertEquals(!!value, !waiting.length && weight <= free());
          const view = { state: "fulfilled", value } as const;
          if (value) held.push({ weight, view, expected: "fulfilled" });
        } else if (op === "release") {
          // Any permit so far, including those already released.
          const request = all[pick % all.length];
          request?.view.value?.release();
          if (request?.view.value) extract(held, (r) => r === request);
        } else if (op === "oldest") {
          semaphore.release();
          held.shift();
        } else {
          const signal = shared.abort(pick);
          for (const r of extract(waiting, (r) => r.signal === signal)) {
            r.expected = "aborted";
          }
        }
        admit();
        assertEquals(semaphore.available, free());
        if (pause) await compare();
      }

      if (endsInReject) {
        semaphore.reject("refused");
        for (const request of waiting.splice(0)) request.expected = "refused";
      }
      for (; held.shift(); admit()) semaphore.release();
      await compare();
      assert(all.every(({ view }) => view.state !== "pending"));
      assertEquals(semaphore.available, capacity);
    },
  )));

const QUEUE_STEPS = script(
  ...["add", "add", "add", "add", "finish", "finish", "fail"] as const,
  ...["abort", "clear", "pause", "resume", "resize"] as const,
);

Deno.test("TaskQueue follows its model", () =>
  check(fc.asyncProperty(QUEUE_STEPS, async (steps) => {
    interface Task {
      priority: number;
      signal: AbortSignal;
      end: Deferred<void>;
      view?: Watched;
      expected: string;
    }
    const queue = new TaskQueue({ concurrency: 2 });
    const shared = signals();
    const all: Task[] = [], waiting: Task[] = [], running: Task[] = [];
    const started: number[] = [], expectedStarts: number[] = [];
    let concurrency = 2, isPaused = false;
    const conclude = (task: Task, how: string) => {
      if (task.expected === "pending") task.expected = how;
    };

    async function step(op: string, pick: number) {
      if (op === "add") {
        const task: Task = {
          priority: pick % 5 - 2,
          signal: shared.get(pick),
          end: deferred(),
          expected: "pending",
        };
        const id = all.push(task) - 1;
        waiting.push(task);
        task.view = watch(
          queue.add(() => (started.push(id), task.end.promise), task)
            .catch((e) =>
              Promise.reject(e instanceof AbortError ? "cleared" : e)
            ),
        );
      } else if ((op === "finish" || op === "fail") && running.length) {
        const [task] = running.splice(pick % running.length, 1);
        if (op === "fail") task.end.reject("failed");
        else task.end.resolve();
        conclude(task, op === "fail" ? "failed" : "fulfilled");
      } else if (op === "abort") {
        const signal = shared.abort(pick);
        extract(waiting, (task) => task.signal === signal);
        for (const t of all) if (t.signal === signal) conclude(t, "aborted");
      } else if (op === "clear") {
        queue.clear();
        for (const task of waiting.splice(0)) conclude(task, "cleared");
      } else if (op === "pause" || op === "resume") {
        queue[op]();
        isPaused = op === "pause";
      } else if (op === "resize") {
        queue.concurrency = concurrency = pick % 3 + 1;
      }
      waiting.sort((a, b) => b.priority - a.priority);
      while (!isPaused && waiting.length && running.length < concurrency) {
        expectedStarts.push(all.indexOf(waiting[0]));
        running.push(waiting.shift()!);
      }
      await settle();
      assertEquals(started, expectedStarts);
      assertEquals([queue.size, queue.pending], [
        waiting.length,
        running.length,
      ]);
      assertEquals(
        all.map((t) => outcome(t.view!)),
        all.map((t) => t.expected),
      );
    }

    for (const { op, pick } of steps) await step(op, pick);
    const idle = watch(queue.onIdle());
    await step("resume", 0);
    while (running.length) {
      assertEquals(idle.state, "pending");
      await step("finish", 0);
    }
    assertEquals(idle.state, "fulfilled");
    assert(all.every(({ view }) => view!.state !== "pending"));
  })));

Deno.test("TaskQueue keeps its cap and order when steps share a turn", () =>
  check(fc.asyncProperty(QUEUE_STEPS, async (steps) => {
    const queue = new TaskQueue({ concurrency: 3 });
    const shared = signals();
    const running: Deferred<void>[] = [], views: Watched[] = [];
    const faults: string[] = [];
    let lastStarted = -1;
    for (const { op, pick, pause } of steps) {
      if (op === "add") {
        const id = views.length;
        views.push(watch(queue.add((signal) => {
          if (id < lastStarted) faults.push("out of order");
          if (signal.aborted) faults.push("started after an abort");
          if (running.push(deferred()) > 3) faults.push("over the cap");
          lastStarted = id;
          return running.at(-1)!.promise;
        }, { signal: shared.get(pick) })));
      } else if (op === "finish") running.pop()?.resolve();
      else if (op === "fail") running.shift()?.reject("failed");
      else if (op === "abort") shared.abort(pick);
      else if (op === "resize") queue.concurrency = pick % 3 + 1;
      else queue[op]();
      if (pause && pick % 2) await settle();
    }
    queue.resume();
    do await settle(); while (running.splice(0).map((d) => d.resolve()).length);
    assertEquals([faults, queue.size, queue.pending], [[], 0, 0]);
    assert(views.every(({ state }) => state !== "pending"));
  })));

Deno.test("TaskQueue's priorities sort any tasks, with any taken out", () =>
  check(fc.asyncProperty(
    fc.array(fc.tuple(fc.integer({ min: -6, max: 6 }), fc.nat(2)), {
      maxLength: 80,
      size: "max",
    }),
    async (tasks) => {
      const queue = new TaskQueue({ concurrency: 1 });
      const shared = signals();
      const started: number[] = [];
      queue.pause();
      tasks.forEach(([priority, pick], id) => {
        const signal = shared.get(pick);
        watch(queue.add(() => started.push(id), { priority, signal }));
      });
      shared.abort(0);
      queue.resume();
      await queue.onIdle();
      assertEquals(
        started,
        upTo(tasks.length).filter((id) => tasks[id][1] !== 0)
          .sort((a, b) => tasks[b][0] - tasks[a][0]),
      );
    },
  )));

Deno.test("Channel follows its model", () =>
  check(fc.asyncProperty(
    fc.nat(3),
    script("send", "send", "send", "receive", "receive", "receive", "abort"),
    fc.nat(60),
    async (capacity, steps, closeAt) => {
      interface Call {
        id: number;
        signal: AbortSignal;
        view: Watched;
        expected: unknown;
      }
      const channel = new Channel<number>(capacity);
      const shared = signals();
      const all: Call[] = [], senders: Call[] = [], receivers: Call[] = [];
      const buffer: number[] = [];
      let isClosed = false;

      async function step(op: string, pick: number, pause: boolean) {
        const id = all.length, signal = shared.get(pick);
        if (op === "send" || op === "receive") {
          const view = watch<unknown>(
            op === "receive"
              ? channel.receive({ signal }).then((r) =>
                r.done ? "done" : r.value
              )
              : channel.send(id, { signal }).then(
                () => "sent",
                (error) => error instanceof Error ? "closed" : error,
              ),
          );
          all.push({ id, signal, view, expected: undefined });
          (op === "send" ? senders : receivers).push(all[id]);
        } else if (op === "abort") {
          shared.abort(pick);
          for (const line of [senders, receivers]) {
            for (const call of extract(line, (c) => c.signal === signal)) {
              call.expected = "aborted";
            }
          }
        } else {
          channel.close();
          isClosed = true;
        }
        if (isClosed) {
          for (const c of senders.splice(0)) c.expected = "closed";
        }
        while (senders.length && buffer.length < capacity + receivers.length) {
          buffer.push(senders[0].id);
          senders.shift()!.expected = "sent";
        }
        while (receivers.length && (buffer.length || isClosed)) {
          receivers.shift()!.expected = buffer.shift() ?? "done";
        }
        if (!pause) return;
        await settle();
        assertEquals(
          all.map(({ view }) => view.value ?? view.reason),
          all.map((call) => call.expected),
        );
      }

      for (const [index, { op, pick, pause }] of steps.entries()) {
        await step(index === closeAt ? "close" : op, pick, pause);
      }
      await step("close", 0, true);
      for (let i = 0; i <= capacity; i++) await step("receive", 0, true);
      const values = all.map(({ view }) => view.value);
      assertEquals(
        values.filter((value) => typeof value === "number"),
        upTo(all.length).filter((id) => values[id] === "sent"),
      );
      assert(all.every(({ view }) => view.state !== "pending"));
    },
  )));

Deno.test("rateLimit starts each call as soon as its window allows", async () => {
  using time = new FakeClock(0);
  await check(fc.asyncProperty(
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 1, max: 6 }),
    script("call", "call", "failingCall", "tick", "tick"),
    fc.nat(99),
    async (maxCalls, perInterval, steps, abortAt) => {
      const controller = new AbortController();
      const starts: number[][] = [], due: number[] = [];
      const views: Watched[] = [], expected: string[] = [];
      let expectedStarts = Infinity;
      const limited = rateLimit((id: number, fails: boolean) => {
        starts.push([id, time.now]);
        if (fails) throw "failed";
      }, { maxCalls, perInterval, signal: controller.signal });

      for (const [index, { op, pause }] of steps.entries()) {
        if (index === abortAt) {
          await settle();
          expectedStarts = due.filter((at) => at <= time.now).length;
          controller.abort("aborted");
        } else if (op === "tick") {
          await settle();
          time.tick(1);
        } else {
          const id = due.length;
          const opens = (due[id - maxCalls] ?? -Infinity) + perInterval;
          due.push(Math.max(time.now, opens));
          expected.push(op === "call" ? "fulfilled" : "failed");
          views.push(watch(limited(id, op !== "call")));
        }
        if (pause) await settle();
      }
      await settle();
      for (; time.now < due.at(-1)! + perInterval; await settle()) time.tick(1);
      assertEquals(
        starts,
        due.map((at, id) => [id, at]).slice(0, expectedStarts),
      );
      assertEquals(
        views.map(outcome),
        expected.map((how, id) => id < expectedStarts ? how : "aborted"),
      );
    },
  ));
});

Deno.test("mapStream follows its model", () =>
  check(
    fc.asyncProperty(
      fc.record({
        concurrency: fc.integer({ min: 1, max: 4 }),
        ordered: fc.boolean(),
        length: fc.nat(14),
        isAsync: fc.boolean(),
        ending: fc.constantFrom("failed", "aborted", "left"),
        endAt: fc.nat(40),
      }),
      script("next", "finish"),
      async (setup, steps) => {
        const { concurrency, ordered, length, isAsync, ending, endAt } = setup;
        const { source, log } = counter(length, isAsync);
        const controller = new AbortController();
        const running: [n: number, end: Deferred<number>, AbortSignal][] = [];
        const finished: number[] = [];
        const reads: Watched<IteratorResult<number, void>>[] = [];
        const stream = mapStream(source, (n, _, signal) => {
          running.push([n, deferred(), signal]);
          return running.at(-1)![1].promise;
        }, { concurrency, ordered, signal: controller.signal });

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
            reads.length && Math.min(length, used + concurrency),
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
          for (let i = 0; i <= concurrency; i++) {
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
