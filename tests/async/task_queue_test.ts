import { assert, assertEquals, assertRejects } from "@std/assert";
import {
  AbortError,
  type Deferred,
  deferred,
  TaskQueue,
} from "@scope/toolkit/async";
import { check, fc } from "../_support/property.ts";
import { flush, never, upTo, watch, type Watched } from "./_helpers.ts";
import { extract, outcome, script, settle, signals } from "./_model.ts";

Deno.test("a queue can be paused, widened and cleared", async () => {
  const queue = new TaskQueue({ concurrency: 1 });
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
  await assertRejects(() => tasks[3], AbortError, "cleared");
});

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
        concurrency = pick % 3 + 1;
        queue.concurrency = concurrency;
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
