// Checks that the async toolkit scales: time per queued task is flat from
// 100,000 to 1,000,000 tasks, and memory is flat over long sources and many
// keys. Prints Markdown tables, and exits with 1 if a row is not flat.
//
//   deno run -A --v8-flags=--expose-gc bench/async_scaling.ts [scale]
//
// `scale` multiplies every size: 0.01 makes a quick run. Bundled, it also runs
// under `node --expose-gc`.
import process from "node:process";
import {
  Channel,
  forEachAsync,
  limitAsync,
  mapAsync,
  mapStream,
  pool,
  queueByKey,
  Semaphore,
  TaskQueue,
} from "@scope/toolkit/async";
import { identity, pipe } from "@scope/toolkit/function";
import {
  flatMap,
  forEach,
  map,
  mapAsync as mapAsyncStep,
} from "@scope/toolkit/iter";
import { median } from "@scope/toolkit/math";

/** How much slower a task may be at ten times the tasks. O(n) would give 10. */
const MAX_SLOWDOWN = 2;
/** How much the live heap may grow. One word an item would be 7 MB or more. */
const MAX_GROWTH_MB = 2;
const ROUNDS = 5;
const CONCURRENCY = 8;

const scale = Number(process.argv[2] ?? 1);
if (!(scale >= 0.0001 && scale <= 10)) {
  throw new RangeError(`scale must be 0.0001 to 10: got ${process.argv[2]}`);
}
const { gc } = globalThis as { gc?: () => void };
if (!gc) throw new Error("Run with --expose-gc: see the top of this file");

/** A size times `scale`, as a multiple of ten. */
const scaled = (size: number) => Math.round(size * scale / 10) * 10;
const count = (n: number) => n.toLocaleString("en-US");
const one = () => Promise.resolve(1);

/** Makes `n` calls at once, and adds up their results. */
async function callAll(n: number, call: (i: number) => Promise<number>) {
  let sum = 0;
  const add = (value: number) => {
    sum += value;
  };
  const calls = Array.from({ length: n }, (_, i) => call(i).then(add));
  for (const pending of calls) await pending;
  return sum;
}

/** Each queues `n` tasks at once, and gives how many of them were served. */
const QUEUES: Record<string, (n: number) => Promise<number>> = {
  limitAsync: (n) => callAll(n, limitAsync(one, CONCURRENCY)),
  pool(n) {
    const run = pool(CONCURRENCY);
    return callAll(n, () => run(one));
  },
  TaskQueue(n) {
    const queue = new TaskQueue({ concurrency: CONCURRENCY });
    return callAll(n, () => queue.add(one));
  },
  "TaskQueue, 100 priorities"(n) {
    const queue = new TaskQueue({ concurrency: CONCURRENCY });
    return callAll(n, (i) => queue.add(one, { priority: i * 37 % 100 }));
  },
  Semaphore(n) {
    const semaphore = new Semaphore(CONCURRENCY);
    return callAll(n, async () => {
      (await semaphore.acquire()).release();
      return 1;
    });
  },
  "queueByKey, one key": (n) => callAll(n, queueByKey(one, () => "key")),
  async Channel(n) {
    const channel = new Channel<number>();
    for (let i = 0; i < n; i++) channel.send(1);
    let sum = 0;
    for (let i = 0; i < n; i++) sum += (await channel.receive()).value!;
    return sum;
  },
  async mapAsync(n) {
    const items = new Array(n).fill(0);
    const results = await mapAsync(items, one, { concurrency: CONCURRENCY });
    return results.reduce((sum, value) => sum + value, 0);
  },
};

function* naturals(n: number): Generator<number> {
  for (let i = 0; i < n; i++) yield i;
}

/** Each handles `n` items, and calls `step` after every one. */
const STREAMS: Record<
  string,
  [size: number, run: (n: number, step: () => void) => Promise<void>]
> = {
  mapStream: [1e7, async (n, step) => {
    const options = { concurrency: CONCURRENCY };
    for await (const _ of mapStream(naturals(n), one, options)) step();
  }],
  forEachAsync: [1e7, (n, step) => {
    const options = { concurrency: CONCURRENCY };
    return forEachAsync(naturals(n), () => one().then(step), options);
  }],
  "iter, sync": [1e7, (n, step) => {
    pipe(naturals(n), map((i) => [i]), flatMap(identity), forEach(step));
    return Promise.resolve();
  }],
  "iter, async": [1e7, (n, step) => {
    const lookUp = mapAsyncStep(one, { concurrency: CONCURRENCY });
    return pipe(naturals(n), lookUp, map(String), forEach(step));
  }],
  "Channel, four readers of one iterator": [1e6, async (n, step) => {
    const channel = new Channel<number>();
    const iterator = channel[Symbol.asyncIterator]();
    const read = async () => {
      while (!(await iterator.next()).done) step();
    };
    const readers = [read(), read(), read(), read()];
    for (let i = 0; i < n; i++) await channel.send(i);
    channel.close();
    await Promise.all(readers);
  }],
  "queueByKey, all keys different": [1e6, async (n, step) => {
    const call = queueByKey((_key: string) => one(), (key) => key);
    for (let i = 0; i < n; i++) await call(`key ${i}`).then(step);
  }],
};

/** The median time per task, in nanoseconds. */
async function timePerTask(run: (n: number) => Promise<number>, n: number) {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    gc!();
    const start = performance.now();
    const served = await run(n);
    times.push((performance.now() - start) * 1e6 / n);
    if (served !== n) throw new Error(`Served ${served} of ${n} tasks`);
  }
  return median(times);
}

function liveMegabytes(): number {
  gc!();
  return process.memoryUsage().heapUsed / 1e6;
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function verdict(isFlat: boolean): string {
  if (!isFlat) process.exitCode = 1;
  return isFlat ? "yes" : "NO";
}

const [few, many] = [scaled(1e5), scaled(1e6)];
printRow(
  "queue",
  `ns per task at ${count(few)}`,
  `ns per task at ${count(many)}`,
  "ratio",
  `flat (at most ${MAX_SLOWDOWN})`,
);
printRow("---", "---:", "---:", "---:", "---");
for (const [name, run] of Object.entries(QUEUES)) {
  await run(few);
  const before = await timePerTask(run, few);
  const after = await timePerTask(run, many);
  printRow(
    name,
    before.toFixed(0),
    after.toFixed(0),
    (after / before).toFixed(2),
    verdict(after / before <= MAX_SLOWDOWN),
  );
}

console.log();
printRow(
  "stream",
  "items",
  "live MB at 10%",
  "most live MB after",
  `flat (at most +${MAX_GROWTH_MB} MB)`,
);
printRow("---", "---:", "---:", "---:", "---");
for (const [name, [size, run]] of Object.entries(STREAMS)) {
  const n = scaled(size);
  const samples: number[] = [];
  let done = 0;
  await run(n, () => {
    if (++done % (n / 10) === 0) samples.push(liveMegabytes());
  });
  if (done !== n) throw new Error(`${name} handled ${done} of ${n} items`);
  const [first, ...later] = samples;
  const most = Math.max(...later);
  printRow(
    name,
    count(n),
    first.toFixed(1),
    most.toFixed(1),
    verdict(most - first <= MAX_GROWTH_MB),
  );
}
