// Times contenders in turn, so that a change in the machine's speed falls on
// all of them alike.

import { median } from "@scope/toolkit/math";

/** Does the work `count` times, and returns the milliseconds that it took. */
export type Batch = (count: number) => number | Promise<number>;

const WARM_UP_MS = 60;
const ROUND_MS = 8;
const ROUNDS = 15;

/** The last result, kept so that no compiler can drop the work. */
export let sink: unknown;

/** A batch that calls `run` on `inputs` in rotation, awaiting each if `waits`. */
export function batchOf<T>(
  run: (input: T) => unknown,
  inputs: T[],
  waits = false,
): Batch {
  let turn = 0;
  const next = () => {
    turn = (turn + 1) % inputs.length;
    return inputs[turn];
  };
  return waits
    ? async (count) => {
      const start = performance.now();
      for (let i = 0; i < count; i++) sink = await run(next());
      return performance.now() - start;
    }
    : (count) => {
      const start = performance.now();
      for (let i = 0; i < count; i++) sink = run(next());
      return performance.now() - start;
    };
}

/** Warms a batch up, and returns the count that fills a round. */
async function calibrate(batch: Batch): Promise<number> {
  let count = 1;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const ms = await batch(count);
    spent += ms;
    count = Math.ceil(count * Math.min(ROUND_MS / ms, 10));
  }
  return count;
}

/** The median nanoseconds for one call of each batch. */
export async function interleave(batches: Batch[]): Promise<number[]> {
  const counts: number[] = [];
  for (const batch of batches) counts.push(await calibrate(batch));
  const samples: number[][] = batches.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < batches.length; turn++) {
      // Each goes first in turn, as one's garbage is collected in the next's time.
      const i = (round + turn) % batches.length;
      samples[i].push(await batches[i](counts[i]) * 1e6 / counts[i]);
    }
  }
  return samples.map((times) => median(times));
}
