import { assertEquals } from "@std/assert";
import { takeRight } from "@scope/toolkit/array";

Deno.test("takeRight cuts a fractional count to an integer", () => {
  assertEquals([takeRight([1, 2], 0.5), takeRight([1, 2], 1.5)], [[], [2]]);
});
