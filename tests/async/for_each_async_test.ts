import { assertEquals } from "@std/assert";
import { deferred, forEachAsync } from "@scope/toolkit/async";
import { counter, flush } from "./_helpers.ts";

Deno.test("a slow onProgress holds back new jobs, so that reports do not pile up", async () => {
  const report = deferred();
  const { source, log } = counter(10);
  const run = forEachAsync(source, String, {
    concurrency: 2,
    onProgress: () => report.promise,
  });
  await flush();
  assertEquals(log.pulled, 2);
  report.resolve();
  await run;
  assertEquals(log.pulled, 10);
});
