import * as E from "es-toolkit";
import pLimit from "p-limit";
import pMap, { pMapIterable } from "p-map";
import PQueue from "p-queue";
import * as D from "radashi";
import * as T from "@scope/toolkit";
import { integers } from "../data.ts";
import { BOTH, LARGE, type Scenario, scenario, SMALL } from "../scenario.ts";

// The tasks take no time, so that what is measured is each library's own work.
const double = (n: number) => Promise.resolve(n * 2);
const isEven = (n: number) => Promise.resolve(n % 2 === 0);
const concurrency = 4;

function watch(n: number, signal: AbortSignal): Promise<number> {
  signal.throwIfAborted();
  return double(n);
}

async function collect<T>(source: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of source) items.push(item);
  return items;
}

function failsTwice(n: number): () => Promise<number> {
  let calls = 0;
  return () => calls++ < 2 ? Promise.reject(FAILURE) : double(n);
}
const FAILURE = new Error("try again");

export const async: Scenario[] = [
  scenario("mapAsync, capped", BOTH, integers, {
    ours: (xs) => T.mapAsync(xs, double, { concurrency }),
    "es-toolkit": (xs) => E.mapAsync(xs, double, { concurrency }),
    radashi: (xs) => D.parallel(concurrency, xs, double),
    "p-map": (xs) => pMap(xs, double, { concurrency }),
    "p-limit": (xs) => pLimit(concurrency).map(xs, double),
  }),
  scenario("mapAsync, uncapped", BOTH, integers, {
    ours: (xs) => T.mapAsync(xs, double),
    "es-toolkit": (xs) => E.mapAsync(xs, double),
    "p-map": (xs) => pMap(xs, double),
  }),
  // p-map gives its tasks no signal, so its caller makes one for them.
  scenario("mapAsync, task reads its signal", BOTH, integers, {
    ours: (xs) =>
      T.mapAsync(xs, (n, _, signal) => watch(n, signal), { concurrency }),
    "p-map": (xs) => {
      const { signal } = new AbortController();
      return pMap(xs, (n) => watch(n, signal), { concurrency, signal });
    },
  }),
  scenario("filterAsync, capped", [LARGE], integers, {
    ours: (xs) => T.filterAsync(xs, isEven, { concurrency }),
    "es-toolkit": (xs) => E.filterAsync(xs, isEven, { concurrency }),
  }),
  scenario("mapStream", BOTH, integers, {
    ours: (xs) => collect(T.mapStream(xs, double, { concurrency })),
    "p-map": (xs) => collect(pMapIterable(xs, double, { concurrency })),
  }),
  scenario("limitAsync", BOTH, integers, {
    ours: (xs) => Promise.all(xs.map(T.limitAsync(double, concurrency))),
    "es-toolkit": (xs) =>
      Promise.all(xs.map(E.limitAsync(double, concurrency))),
    "p-limit": (xs) => {
      const limit = pLimit(concurrency);
      return Promise.all(xs.map((n) => limit(double, n)));
    },
  }),
  scenario("TaskQueue", BOTH, integers, {
    ours: (xs) => {
      const queue = new T.TaskQueue({ concurrency });
      return Promise.all(xs.map((n) => queue.add(() => double(n))));
    },
    "p-queue": (xs) => {
      const queue = new PQueue({ concurrency });
      return Promise.all(xs.map((n) => queue.add(() => double(n))));
    },
  }),
  scenario("TaskQueue, priorities", [LARGE], integers, {
    ours: (xs) => {
      const queue = new T.TaskQueue({ concurrency });
      return Promise.all(
        xs.map((n) => queue.add(() => double(n), { priority: n % 5 })),
      );
    },
    "p-queue": (xs) => {
      const queue = new PQueue({ concurrency });
      return Promise.all(
        xs.map((n) => queue.add(() => double(n), { priority: n % 5 })),
      );
    },
  }),
  scenario("Semaphore", BOTH, integers, {
    ours: (xs) => {
      const semaphore = new T.Semaphore(concurrency);
      return Promise.all(xs.map(async (n) => {
        const permit = await semaphore.acquire();
        const result = await double(n);
        permit.release();
        return result;
      }));
    },
    "es-toolkit": (xs) => {
      const semaphore = new E.Semaphore(concurrency);
      return Promise.all(xs.map(async (n) => {
        await semaphore.acquire();
        const result = await double(n);
        semaphore.release();
        return result;
      }));
    },
    radashi: (xs) => {
      const semaphore = new D.Semaphore(concurrency);
      return Promise.all(xs.map(async (n) => {
        const permit = await semaphore.acquire();
        const result = await double(n);
        permit.release();
        return result;
      }));
    },
  }),
  scenario("retry, first try", [SMALL], integers, {
    ours: (xs) => Promise.all(xs.map((n) => T.retry(() => double(n), 3))),
    "es-toolkit": (xs) =>
      Promise.all(xs.map((n) => E.retry(() => double(n), 3))),
    radashi: (xs) =>
      Promise.all(xs.map((n) => D.retry({ times: 4 }, () => double(n)))),
  }),
  scenario("retry, third try", [SMALL], integers, {
    ours: (xs) =>
      Promise.all(
        xs.map((n) => T.retry(failsTwice(n), { retries: 3, delay: 0 })),
      ),
    "es-toolkit": (xs) =>
      Promise.all(
        xs.map((n) => E.retry(failsTwice(n), { retries: 3, delay: 0 })),
      ),
    radashi: (xs) =>
      Promise.all(xs.map((n) => D.retry({ times: 4 }, failsTwice(n)))),
  }),
].flat();
