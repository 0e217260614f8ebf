import { assert, assertEquals, assertThrows } from "@std/assert";
import { formatBytes, toFloat } from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";

Deno.test("formatBytes writes the largest unit that a size reaches", () => {
  const cases: [number | bigint, string, string][] = [
    [0, "0 B", "0 B"],
    [-0.01, "0 B", "0 B"],
    [999, "999 B", "999 B"],
    [1023, "1023 B", "1 kB"],
    [1536, "1.5 KiB", "1.5 kB"],
    [-1536, "-1.5 KiB", "-1.5 kB"],
    [999_950, "976.5 KiB", "1 MB"],
    [2 ** 20 - 1, "1 MiB", "1 MB"],
    [2n ** 60n, "1 EiB", "1.2 EB"],
    [2 ** 91, "2048 YiB", "2475.9 YB"],
  ];
  for (const [bytes, binary, decimal] of cases) {
    assertEquals(formatBytes(bytes), binary);
    assertEquals(formatBytes(bytes, { base: "decimal" }), decimal);
  }
  assertEquals(formatBytes(1536, { locale: "de" }), "1,5 KiB");
});

Deno.test("formatBytes never rounds up to a whole step", () => {
  const power = fc.integer({ min: 1, max: 8 });
  const near = fc.integer({ min: -2000, max: 2000 });
  check(fc.property(power, near, (power, near) => {
    for (const [base, step] of [["binary", 1024], ["decimal", 1000]] as const) {
      const text = formatBytes(step ** power * (1 + near / 1e7), { base });
      assert(toFloat(text) >= 1 && toFloat(text) < step, text);
    }
  }));
});

Deno.test("formatBytes names a bad argument", () => {
  assertThrows(() => formatBytes(NaN), RangeError, "bytes must be a finite");
  assertThrows(() => formatBytes("1" as never), TypeError, "bytes must be");
  assertThrows(() => formatBytes(1, { base: 2 as never }), RangeError, "base");
  assertThrows(() => formatBytes(1, { locale: "en_US" }), RangeError, "locale");
});
