import { assert, assertEquals } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import * as peer from "es-toolkit";
import { throttle } from "@scope/toolkit/function";
import { shiftWallClock } from "../_support/clock.ts";
import { check, fc } from "../_support/property.ts";
import { BusyTime, edges, every, timeline, times } from "./_timeline.ts";

Deno.test("throttle runs when es-toolkit's does", () => {
  check(fc.property(times, edges, (times, edges) => {
    assertEquals(
      timeline((fn) => throttle(fn, 50, { edges }), times),
      timeline((fn) => peer.throttle(fn, 50, { edges }), times),
    );
  }));
});

Deno.test("throttle never runs twice in a period, and never loses the last call", () => {
  check(fc.property(times, (times) => {
    const runs = timeline((fn) => throttle(fn, 50), times).map((run) =>
      run.split(">").map(Number)
    );
    assert(runs.every(([, at], i) => i === 0 || at - runs[i - 1][1] >= 50));
    assertEquals(runs.at(-1)?.[0], times.at(-1));
  }));
});

Deno.test("flush runs the waiting call once, and does not reopen the leading edge", () => {
  using time = new FakeTime();
  const runs: number[] = [];
  const report = throttle((n: number) => runs.push(n), 50);
  report(1);
  assertEquals(report.isPending(), false);
  report(2);
  report.flush();
  report.flush();
  report(3);
  assertEquals(runs, [1, 2]);
  time.tick(500);
  assertEquals(runs, [1, 2, 3]);
});

Deno.test("a change of the wall clock has no effect on throttle", () => {
  for (const shift of [-3_600_000, 3_600_000]) {
    using time = new FakeTime();
    let runs = 0;
    const report = throttle(() => runs++, 50);
    const callFor = (count: number) => {
      for (let i = 0; i < count; i++) {
        report();
        time.tick(10);
      }
    };
    callFor(12);
    using _shifted = shiftWallClock(shift);
    callFor(12);
    assertEquals(runs, 5);
  }
});

Deno.test("throttle keeps its rate in work that never yields", () => {
  for (const shift of [0, -3_600_000, 3_600_000]) {
    for (const edges of [["leading"], ["trailing"], undefined] as const) {
      using time = new BusyTime();
      const runs: number[] = [];
      const report = throttle((at: number) => runs.push(at), 20, { edges });
      for (let at = 0; at < 200; at++) {
        using _shifted = shiftWallClock(at < 50 ? 0 : shift);
        report(at);
        time.work(1);
      }
      const first = edges?.[0] === "trailing" ? 1 : 0;
      assertEquals(runs, every(20, 10).slice(first));
      time.tick(20);
      assertEquals(runs.at(-1), edges?.[0] === "leading" ? 180 : 199);
    }
  }
});
