import { assertEquals } from "@std/assert";
import { reduceAsync } from "@scope/toolkit/async";

Deno.test("reduceAsync starts from the first item", async () => {
  assertEquals(await reduceAsync([1, 2, 3], (a, b) => a * 10 + b), 123);
  assertEquals(await reduceAsync<number>([], (a) => a), undefined);
});
