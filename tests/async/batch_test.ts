import { assertEquals, assertRejects } from "@std/assert";
import { batch } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { fail, FAILURE, upTo, watch } from "./_helpers.ts";

Deno.test("batch waits between batches, and tells of each", async () => {
  using time = new FakeClock();
  const log: string[] = [];
  const view = watch(batch(upTo(5), (n, i) => n + i, {
    size: 2,
    delay: (index) => 10 * (index + 1),
    onBatchStart: (index) => log.push(`start ${index} at ${time.now}`),
    onBatchEnd: (index) => log.push(`end ${index}`),
  }));
  await advance(time, 30, 10);
  assertEquals(view.value, [0, 2, 4, 6, 8]);
  assertEquals(
    log.join(", "),
    "start 0 at 0, end 0, start 1 at 10, end 1, start 2 at 30, end 2",
  );
});

Deno.test("a failure in a later batch aborts the signals of earlier results", async () => {
  const given: AbortSignal[] = [];
  const job = (n: number, _: number, signal: AbortSignal) => {
    given.push(signal);
    return { n };
  };
  const onBatchStart = (index: number) => index === 1 && fail();
  await assertRejects(() => batch([1, 2], job, { size: 1, onBatchStart }));
  assertEquals(given.map((signal) => signal.reason.cause), [FAILURE]);
});
