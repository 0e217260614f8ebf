import { assertEquals } from "@std/assert";
import { filterAsync } from "@scope/toolkit/async";
import { after } from "./_helpers.ts";

Deno.test("filterAsync keeps the order of the items, whichever call ends first", async () => {
  assertEquals(await filterAsync([9, 0, 4, 1], (n) => after(n, n)), [9, 4, 1]);
});
