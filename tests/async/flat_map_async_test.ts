import { assertEquals } from "@std/assert";
import { flatMapAsync } from "@scope/toolkit/async";

Deno.test("flatMapAsync keeps a lone result", async () => {
  assertEquals(await flatMapAsync([1, 2], (n) => n), [1, 2]);
});
