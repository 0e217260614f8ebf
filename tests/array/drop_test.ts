import { assertEquals } from "@std/assert";
import { dropRight } from "@scope/toolkit/array";

Deno.test("dropRight cuts a fractional count to an integer", () => {
  assertEquals([dropRight([1, 2], 0.5), dropRight([1, 2], 1.5)], [[1, 2], [1]]);
});
