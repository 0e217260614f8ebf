import { assertEquals } from "@std/assert";
import { series } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import { watch } from "./_helpers.ts";

Deno.test("series tells of each task, and waits between them", async () => {
  using time = new FakeClock();
  const log: string[] = [];
  const view = watch(series([() => time.now, () => time.now], {
    delay: 10,
    onStart: (index) => log.push(`start ${index}`),
    onEnd: (index) => log.push(`end ${index}`),
  }));
  await advance(time, 10, 10);
  assertEquals(view.value, [0, 10]);
  assertEquals(log, ["start 0", "end 0", "start 1", "end 1"]);
});
