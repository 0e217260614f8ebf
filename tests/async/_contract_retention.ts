// The rule that a long run, or a long-lived object, does not grow.
import { assert, assertEquals } from "@std/assert";
import process from "node:process";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Ways } from "./_contract_table.ts";
import { flush } from "./_helpers.ts";

/** Less than one pointer for each of a million operations. */
const MAX_GROWTH = 4_000_000;

function heapInUse(): number {
  const { Bun } = globalThis as { Bun?: { gc(now: boolean): number } };
  if (Bun) return Bun.gc(true);
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return process.memoryUsage().heapUsed;
}

export function testRetention(
  name: string,
  { count = 1_000_000, keepsResults, run }: NonNullable<Ways["repeats"]>,
): void {
  Deno.test(`${name}: ${count} operations retain nothing`, async () => {
    const { signal } = new AbortController();
    const before = heapInUse();
    let growth = 0;
    let given = 0;
    function* numbers() {
      for (; given < count; given++) yield given;
      // The run has yet to end here, so all that it holds is still in use.
      if (!keepsResults) growth = heapInUse() - before;
    }
    await run(numbers(), signal).then(() => {});
    if (keepsResults) {
      await flush();
      growth = heapInUse() - before;
    }
    assertEquals([given, signal.aborted], [count, false]);
    assert(growth < MAX_GROWTH, `The heap grew by ${growth} bytes`);
  });
}
