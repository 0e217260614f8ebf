import { assertEquals } from "@std/assert";
import { allKeyed } from "@scope/toolkit/async";
import {
  assertRejected,
  fail,
  FAILURE,
  flush,
  never,
  watch,
} from "./_helpers.ts";

Deno.test("allKeyed keeps any key as data, and rejects with the first failure", async () => {
  const record = Object.fromEntries([["__proto__", Promise.resolve(1)]]);
  assertEquals(Object.entries(await allKeyed(record)), [["__proto__", 1]]);
  const view = watch(allKeyed({ slow: never(), failing: fail() }));
  await flush();
  assertRejected(view, FAILURE);
});
