import { assertEquals } from "@std/assert";
import { withMinDelay } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { fail, watch } from "./_helpers.ts";

Deno.test("withMinDelay holds back a result, and not a failure", async () => {
  using time = new FakeClock();
  const result = watch(withMinDelay(() => 1, 10));
  const failure = watch(withMinDelay(fail, 10));
  await advance(time, 9, 9);
  assertEquals([result.state, failure.state], ["pending", "rejected"]);
  await advance(time, 1);
  assertEquals(result.value, 1);
});
