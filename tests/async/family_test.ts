// What mapAsync and the functions like it have in common.
// deno-lint-ignore-file no-explicit-any require-await
import { assertEquals, assertRejects } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit";
import * as lib from "@scope/toolkit/async";
import { check, fc } from "../_support/property.ts";
import { after, counter } from "./_helpers.ts";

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

Deno.test("parallel, series and allKeyed keep the types of their parts", async () => {
  const both = await lib.parallel([() => 1, async () => "a"]);
  assertType<IsExact<typeof both, [number, string]>>(true);
  const inTurn = await lib.series([() => 1, async () => "a"]);
  assertType<IsExact<typeof inTurn, [number, string]>>(true);
  const keyed = await lib.allKeyed({ a: 1, b: Promise.resolve("a") });
  assertType<IsExact<typeof keyed, { a: number; b: string }>>(true);
  assertEquals([both, inTurn, keyed], [[1, "a"], [1, "a"], { a: 1, b: "a" }]);
});
