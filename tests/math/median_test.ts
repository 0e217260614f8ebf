import { assertEquals } from "@std/assert";
import { median } from "@scope/toolkit/math";

Deno.test("median handles NaN and huge numbers", () => {
  assertEquals([
    median([NaN, 1, 3]),
    median([1, 3, NaN]),
    median([1e308, 1e308]),
    median([1, Infinity]),
  ], [NaN, NaN, 1e308, Infinity]);
});
