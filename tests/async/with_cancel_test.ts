import { assertEquals, assertRejects } from "@std/assert";
import { AbortError, withCancel } from "@scope/toolkit/async";
import { flush, never } from "./_helpers.ts";

Deno.test("withCancel cancels once, and not after the end", async () => {
  const signals: AbortSignal[] = [];
  const running = withCancel((signal) => (signals.push(signal), never()));
  const ended = withCancel((signal) => signals.push(signal));
  await ended.promise;
  running.cancel();
  ended.cancel();
  await flush();
  await assertRejects(() => running.promise, AbortError);
  assertEquals(signals.map((signal) => signal.aborted), [true, false]);
});
