import { assertEquals } from "@std/assert";
import { deferred, pool } from "@scope/toolkit/async";
import { assertRejected, flush, REASON, watch } from "./_helpers.ts";

Deno.test("a task that ignores an abort keeps its place in the pool", async () => {
  const run = pool(1);
  const controller = new AbortController();
  const work = deferred();
  const first = watch(run(() => work.promise, { signal: controller.signal }));
  const second = watch(run(Date));
  controller.abort(REASON);
  await flush();
  assertRejected(first, REASON);
  assertEquals(second.state, "pending");
  work.resolve();
  await flush();
  assertEquals(second.state, "fulfilled");
});
