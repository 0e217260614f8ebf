import { assertEquals } from "@std/assert";
import { limitAsync } from "@scope/toolkit/async";
import { flush, upTo } from "./_helpers.ts";

Deno.test("limitAsync passes on `this` and the arguments, and keeps its cap", async () => {
  let running = 0;
  let most = 0;
  const account = {
    base: 10,
    add: limitAsync(async function (this: { base: number }, n: number) {
      running++;
      most = Math.max(most, running);
      await flush();
      running--;
      return this.base + n;
    }, 2),
  };
  assertEquals(await Promise.all(upTo(4).map((n) => account.add(n))), [
    10,
    11,
    12,
    13,
  ]);
  assertEquals(most, 2);
});
