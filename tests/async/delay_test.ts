import { assertEquals } from "@std/assert";
import { delay } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { watch } from "./_helpers.ts";

Deno.test("delay rounds a fraction up, so that it never ends early", async () => {
  using time = new FakeClock();
  const view = watch(delay(1.2));
  await advance(time, 1);
  assertEquals(view.state, "pending");
  await advance(time, 1);
  assertEquals(view.state, "fulfilled");
});
