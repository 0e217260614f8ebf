import { assertEquals } from "@std/assert";
import { percentile } from "@scope/toolkit/math";

Deno.test("percentile finds the exact rank, with NaN lowest", () => {
  const values = Array.from({ length: 1000 }, (_, i) => i + 1);
  for (const n of values) assertEquals(percentile(values, n / 10), n);
  assertEquals(
    [0, 50, 100].map((percent) => percentile([3, NaN, 1], percent)),
    [NaN, 1, 3],
  );
});
