// The rules for the signal that a job is given.
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { advance, FakeClock } from "../_support/clock.ts";
import type { Ways } from "./_contract_table.ts";
import {
  counter,
  flush,
  listenTo,
  never,
  trackWarnings,
  upTo,
  watch,
} from "./_helpers.ts";

export function testSignals(name: string, ways: Ways): void {
  const { line, fansOut } = ways;
  const runs = ways.runs!;

  Deno.test(`${name}: unrelated jobs each get a real, untouched signal`, async () => {
    using time = new FakeClock();
    const signals: AbortSignal[] = [];
    for (const _ of upTo(2)) runs((signal) => signals.push(signal!));
    await advance(time, 2);
    assertEquals(new Set(signals).size, 2);
    const untouched = new AbortController().signal;
    for (const signal of signals) {
      assertStrictEquals(Object.getPrototypeOf(signal), AbortSignal.prototype);
      assertEquals(
        Object.getOwnPropertyNames(signal),
        Object.getOwnPropertyNames(untouched),
      );
      let heard = false;
      signal.addEventListener("probe", () => {
        heard = true;
      });
      signal.dispatchEvent(new Event("probe"));
      assert(heard);
    }
  });

  Deno.test(`${name}: 40 calls on one signal, whose jobs listen, cause no warning`, async () => {
    using time = new FakeClock();
    using warnings = trackWarnings();
    const controller = new AbortController();
    let heard = 0;
    const job = (signal?: AbortSignal) => {
      signal!.addEventListener("abort", () => heard++);
      return never();
    };
    for (const _ of upTo(40)) watch(runs(job, controller.signal));
    await advance(time, 1);
    controller.abort();
    await flush();
    assertEquals([heard, warnings.names], [40, []]);
  });

  if (!line && !fansOut) return;
  Deno.test(`${name}: no signal gathers the listeners of one job after another`, async () => {
    using time = new FakeClock();
    const signals = new Set<AbortSignal>();
    const job = (signal?: AbortSignal) => {
      listenTo(signal!);
      signals.add(signal!);
    };
    if (fansOut) {
      await fansOut.run(counter(30).source, (_, signal) => job(signal), {});
    } else {
      const join = line!();
      for (const _ of upTo(30)) join(job);
      await advance(time, 30);
    }
    assertEquals(signals.size, 30);
  });
}
