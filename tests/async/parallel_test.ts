import { assertEquals, assertRejects } from "@std/assert";
import { spy } from "@std/testing/mock";
import { parallel } from "@scope/toolkit/async";

Deno.test("parallel starts nothing if an array holds a bad task, and names one that comes later", async () => {
  const task = spy();
  await assertRejects(
    () => parallel([task, null as never]),
    TypeError,
    "tasks[1]",
  );
  assertEquals(task.calls.length, 0);
  await assertRejects(
    () => parallel(new Set([task, null as never])),
    TypeError,
    "tasks[1]",
  );
});
