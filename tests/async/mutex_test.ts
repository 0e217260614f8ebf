import { assertEquals } from "@std/assert";
import { Mutex } from "@scope/toolkit/async";
import { flush, watch } from "./_helpers.ts";

Deno.test("a permit released twice admits one waiter", async () => {
  const mutex = new Mutex();
  const permit = await mutex.acquire();
  const views = [watch(mutex.acquire()), watch(mutex.acquire())];
  permit.release();
  permit.release();
  await flush();
  assertEquals(views.map((view) => view.state), ["fulfilled", "pending"]);
  mutex.release();
  mutex.release();
  assertEquals(mutex.isLocked, false);
  {
    using _held = await mutex.acquire();
    assertEquals([mutex.isLocked, mutex.tryAcquire()], [true, undefined]);
  }
  assertEquals(mutex.isLocked, false);
});
