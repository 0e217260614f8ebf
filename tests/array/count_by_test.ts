import { assertEquals } from "@std/assert";
import { countBy } from "@scope/toolkit/array";

Deno.test("countBy counts the key constructor", () => {
  assertEquals(Object.entries(countBy(["constructor"], (x) => x)), [[
    "constructor",
    1,
  ]]);
});
