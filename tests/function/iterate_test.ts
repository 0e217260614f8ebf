import { assertEquals } from "@std/assert";
import { iterate } from "@scope/toolkit/function";

Deno.test("iterate counts rounds from 1", () => {
  assertEquals(iterate(3, (text, round) => text + round, ""), "123");
  assertEquals(iterate(0, () => 1, 7), 7);
});
