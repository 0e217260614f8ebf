import { assertEquals } from "@std/assert";
import { deferred, pipe } from "@scope/toolkit";
import * as it from "@scope/toolkit/iter";
import { assertRejected, counter, flush, watch } from "../async/_helpers.ts";

Deno.test("forEach over an async source waits for each call, and fails with it", async () => {
  const { source, log } = counter(Infinity, true);
  const writes = [deferred(), deferred()];
  const view = watch(
    Promise.resolve(pipe(source, it.forEach((n) => writes[n].promise))),
  );
  await flush();
  assertEquals(log.pulled, 1);
  writes[0].resolve();
  await flush();
  writes[1].reject("Disk full");
  await flush();
  assertRejected(view, "Disk full");
  assertEquals(log, { pulled: 2, closed: 1 });
});
