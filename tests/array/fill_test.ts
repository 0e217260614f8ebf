import { assertEquals } from "@std/assert";
import { fill } from "@scope/toolkit/array";

Deno.test("fill cuts a fractional index to an integer", () => {
  assertEquals(fill([1, 2, 3], 0, 1.5), [1, 0, 0]);
});
