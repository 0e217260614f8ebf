import { assertEquals, assertInstanceOf } from "@std/assert";
import { TimeoutError, waitFor } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { watch } from "./_helpers.ts";

Deno.test("waitFor gives the first truthy value", async () => {
  using time = new FakeClock();
  const view = watch(waitFor(() => time.now));
  await advance(time, 100, 100);
  assertEquals(view.value, 100);
});

Deno.test("each check of waitFor has its own signal, and the timeout aborts the latest", async () => {
  using time = new FakeClock();
  const given: AbortSignal[] = [];
  const view = watch(
    waitFor((signal) => void given.push(signal), { interval: 2, timeout: 5 }),
  );
  await advance(time, 9);
  assertEquals(given.map((signal) => signal.reason), [
    undefined,
    undefined,
    view.reason,
  ]);
  assertInstanceOf(view.reason, TimeoutError);
});
