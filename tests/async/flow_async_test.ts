import { assertEquals } from "@std/assert";
import { flowAsync } from "@scope/toolkit/async";

Deno.test("each step of flowAsync gets the awaited result of the one before", async () => {
  const add = (a: number, b: number) => Promise.resolve(a + b);
  assertEquals(await flowAsync(add, (n) => [n])(1, 2), [3]);
  assertEquals(await flowAsync(add, undefined)(1, 2), 3);
});
