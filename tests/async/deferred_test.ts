import { assertEquals } from "@std/assert";
import { deferred } from "@scope/toolkit/async";
import { FAILURE } from "./_helpers.ts";

Deno.test("deferred is settled by the first call only", async () => {
  const { promise, resolve, reject } = deferred<number>();
  resolve(1);
  reject(FAILURE);
  assertEquals(await promise, 1);
});
