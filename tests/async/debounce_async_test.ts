import { assertEquals } from "@std/assert";
import { debounceAsync } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";

Deno.test("every caller in a burst of debounceAsync gets the last call's result", async () => {
  using time = new FakeClock();
  const call = debounceAsync((n: number) => n, 10);
  const results = [call(1)];
  await advance(time, 9, 9);
  results.push(call(2));
  await advance(time, 10, 10);
  assertEquals(await Promise.all(results), [2, 2]);
});
