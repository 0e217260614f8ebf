import { assertEquals } from "@std/assert";
import { orderBy } from "@scope/toolkit/array";

Deno.test("orderBy puts null last when descending", () => {
  assertEquals(orderBy([1, null, 2], (n) => n, "desc"), [2, 1, null]);
});
