import { assert, assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { getEventListeners } from "node:events";
import * as peer from "es-toolkit";
import {
  type CallEdge,
  debounce,
  type DebounceOptions,
  noop,
  throttle,
} from "@scope/toolkit/function";
import { shiftWallClock } from "../_support/clock.ts";
import { check, fc } from "../_support/property.ts";

type Make = (fn: (at: number) => void) => (at: number) => void;

/** Calls at the given times, and lists the runs as "called>ran". */
function timeline(make: Make, times: number[]): string[] {
  using time = new FakeTime(0);
  const runs: string[] = [];
  const paced = make((at) => runs.push(`${at}>${Date.now()}`));
  for (const at of times) {
    time.tick(at - time.now);
    paced(at);
  }
  time.tick(1000);
  return runs;
}

const every = (step: number, count: number) =>
  Array.from({ length: count }, (_, i) => i * step);
const debounced = (options?: DebounceOptions): Make => (fn) =>
  debounce(fn, 50, options);
const times = fc.array(fc.integer({ min: 1, max: 120 }), { maxLength: 20 }).map(
  (gaps) => {
    let at = 0;
    return gaps.map((gap) => at += gap);
  },
);
const edges = fc.subarray<CallEdge>(["leading", "trailing"]);

Deno.test("debounce runs when es-toolkit's does", () => {
  check(fc.property(times, edges, (times, edges) => {
    assertEquals(
      timeline(debounced({ edges }), times),
      timeline((fn) => peer.debounce(fn, 50, { edges }), times),
    );
  }));
});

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

Deno.test("maxWait bounds how long calls put off a run", () => {
  const calls = every(30, 9);
  assertEquals(timeline(debounced({ maxWait: 100 }), calls), [
    "90>100",
    "180>200",
    "240>290",
  ]);
  assertEquals(
    timeline(debounced({ maxWait: 100, edges: ["leading"] }), calls),
    ["0>0", "120>120", "240>240"],
  );
  assertEquals(timeline(debounced({ maxWait: 20 }), [0]), ["0>20"]);
  assertEquals(timeline(debounced({ maxWait: Infinity }), calls), ["240>290"]);
});

Deno.test("debounce: call, cancel, call twice gives one delayed run", () => {
  using time = new FakeTime();
  const runs: number[] = [];
  const save = debounce((n: number) => runs.push(n), 50);
  save(1);
  save.cancel();
  assertEquals(save.isPending(), false);
  save(2);
  save(3);
  assertEquals([runs, save.isPending()], [[], true]);
  time.tick(50);
  save.flush();
  assertEquals([runs, save.isPending()], [[3], false]);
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

Deno.test("with only a leading edge no call ever waits", () => {
  using _time = new FakeTime();
  const runs: number[] = [];
  const click = debounce((n: number) => runs.push(n), 50, {
    edges: ["leading"],
  });
  click(1);
  click(2);
  assertEquals(click.isPending(), false);
  click.flush();
  assertEquals(runs, [1]);
});

Deno.test("schedule restarts the wait and keeps the arguments", () => {
  using time = new FakeTime(0);
  const runs: number[][] = [];
  const save = debounce((n: number) => runs.push([n, Date.now()]), 50);
  save(1);
  time.tick(40);
  save.schedule();
  time.tick(100);
  save.schedule();
  time.tick(100);
  assertEquals(runs, [[1, 90]]);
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

for (const pace of [debounce, throttle]) {
  const name = pace === debounce ? "debounce" : "throttle";
  const trailing = { edges: ["trailing"] } as const;

  Deno.test(`${name} keeps the this of the call that runs`, () => {
    using time = new FakeTime();
    const seen: string[] = [];
    const paced = pace(
      function (this: { id: string }) {
        seen.push(this.id);
      },
      50,
      { edges: ["leading", "trailing"] },
    );
    for (const id of "abc") paced.call({ id });
    time.tick(50);
    assertEquals(seen, ["a", "c"]);
  });

  Deno.test(`${name} waits longer than 2^31 ms, and for ever`, () => {
    using time = new FakeTime();
    const runs: number[] = [];
    for (const ms of [2 ** 31 + 5, Infinity]) {
      pace(() => runs.push(ms), ms, trailing)();
    }
    time.tick(2 ** 31 + 4);
    assertEquals(runs, []);
    time.tick(2 ** 33);
    assertEquals(runs, [2 ** 31 + 5]);
  });

  Deno.test(`${name} takes a call from inside fn, and survives a throw`, () => {
    using time = new FakeTime(0);
    const runs: number[] = [];
    const paced = pace(
      (n: number) => {
        runs.push(Date.now());
        if (n < 0) throw new RangeError("planted");
        paced.flush();
        if (n > 0) paced(n - 1);
      },
      50,
      trailing,
    );
    paced(-1);
    assertThrows(paced.flush, RangeError, "planted");
    paced(2);
    time.tick(1000);
    assertEquals(runs, [0, 50, 100, 150]);
  });

  Deno.test(`${name} does not recurse when a leading run calls it`, () => {
    using time = new FakeTime();
    const runs: number[] = [];
    const paced = pace(
      (n: number) => {
        runs.push(n);
        if (n === 0) paced(1);
      },
      50,
      { edges: ["leading", "trailing"] },
    );
    paced(0);
    assertEquals(runs, [0]);
    time.tick(50);
    assertEquals(runs, [0, 1]);
  });

  Deno.test(`${name} listens to its signal only while a timer is pending`, () => {
    using time = new FakeTime();
    const { signal } = new AbortController();
    const listeners = () => getEventListeners(signal, "abort").length;
    const paced = pace(noop, 50, { ...trailing, signal });
    for (const end of [() => time.tick(100), paced.cancel, paced.flush]) {
      assertEquals(listeners(), 0);
      paced();
      paced();
      assertEquals(listeners(), 1);
      end();
    }
    assertEquals(listeners(), 0);
  });

  Deno.test(`${name} runs nothing once its signal has aborted`, () => {
    using time = new FakeTime();
    const controller = new AbortController();
    const { signal } = controller;
    let runs = 0;
    const waiting = pace(() => runs++, 50, { ...trailing, signal });
    const flushed = pace(() => runs++, 50, { ...trailing, signal });
    signal.addEventListener("abort", flushed.flush, { once: true });
    waiting();
    flushed();
    controller.abort();
    waiting();
    pace(() => runs++, 50, { edges: ["leading"], signal })();
    debounce(noop, 50, { signal }).schedule();
    assertEquals([
      waiting.isPending(),
      getEventListeners(signal, "abort").length,
    ], [false, 0]);
    time.tick(100);
    assertEquals(runs, 0);
  });

  Deno.test(`${name} names a bad argument`, () => {
    assertThrows(
      () => pace(noop, -1),
      RangeError,
      "ms must be 0 or more: got -1",
    );
    assertThrows(
      () => pace(noop, "5" as never),
      TypeError,
      'ms must be 0 or more: got "5"',
    );
    assertThrows(
      () => pace(noop, 1, true as never),
      TypeError,
      "options must be an object: got true",
    );
    for (const edges of ["leading", ["start"], null]) {
      assertThrows(
        () => pace(noop, 1, { edges } as never),
        TypeError,
        "edges must be",
      );
    }
    for (const signal of [new AbortController(), null]) {
      assertThrows(
        () => pace(noop, 1, { signal } as never),
        TypeError,
        "signal must be an AbortSignal",
      );
    }
  });
}

Deno.test("debounce names a bad maxWait", () => {
  assertThrows(
    () => debounce(noop, 1, { maxWait: NaN }),
    RangeError,
    "maxWait must be 0 or more: got NaN",
  );
});
