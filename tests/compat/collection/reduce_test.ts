import { assertEquals } from "@std/assert";
import { reduce, reduceRight } from "@scope/toolkit/compat";

Deno.test("compat's reduce finds no first item in an empty list", () => {
  const lookalike = { 0: 1, length: 0 };
  for (const empty of [lookalike, Object.setPrototypeOf([], lookalike)]) {
    assertEquals([reduce(empty, () => 2), reduceRight(empty, () => 2)], [
      undefined,
      undefined,
    ]);
  }
});
