import { assertEquals, assertInstanceOf } from "@std/assert";
import { TimeoutError, withTimeout } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { never, watch } from "./_helpers.ts";

Deno.test("withTimeout aborts its work, or gives its result", async () => {
  using time = new FakeClock();
  let given: AbortSignal;
  const work = (signal: AbortSignal) => {
    given = signal;
    return never();
  };
  const view = watch(withTimeout(work, 5, { message: "Too slow" }));
  await advance(time, 5, 5);
  assertInstanceOf(view.reason, TimeoutError);
  assertEquals([view.reason.message, given!.reason], ["Too slow", view.reason]);
  assertEquals(await withTimeout(Promise.resolve(1), Infinity), 1);
});
