import { assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { rateLimit } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { check, fc } from "../_support/property.ts";
import { upTo, watch, type Watched } from "./_helpers.ts";
import { outcome, script, settle } from "./_model.ts";

Deno.test("2 calls per 200 ms, one at 0 and three at 160, start at 0, 160, 200 and 360", async () => {
  using time = new FakeClock();
  const stamp = rateLimit(() => time.now, {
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
  const call = rateLimit(Date, { maxCalls: 1, perInterval: 1e7 });
  const views = upTo(3).map(() => watch(call()));
  await advance(time, 1e7, 1e7);
  assertEquals(views.map((view) => view.state[0]), ["f", "f", "p"]);
  await advance(time, 1e7, 1e7);
  assertEquals(views[2].state, "fulfilled");
});

Deno.test("rateLimit with no limit never waits", async () => {
  const call = rateLimit(Number, { maxCalls: Infinity, perInterval: 1e7 });
  assertEquals(await Promise.all(upTo(3).map((n) => call(n))), [0, 1, 2]);
});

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
