import { assertInstanceOf } from "@std/assert";
import { timeout, TimeoutError } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { watch } from "./_helpers.ts";

Deno.test("timeout rejects with a TimeoutError when its time has passed", async () => {
  using time = new FakeClock();
  const view = watch(timeout(5));
  await advance(time, 5, 5);
  assertInstanceOf(view.reason, TimeoutError);
});
