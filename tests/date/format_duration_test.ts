import { assertEquals, assertThrows } from "@std/assert";
import { formatDuration } from "@scope/toolkit/date";

const MAX = Number.MAX_SAFE_INTEGER;

Deno.test("formatDuration writes the units that count", () => {
  for (
    const [ms, text] of [
      [0, "0ms"],
      [-0, "0ms"],
      [250, "250ms"],
      [60_000, "1m"],
      [5_400_000, "1h 30m"],
      [694_861_001, "1w 1d 1h 1m 1s 1ms"],
      [-90_000, "-1m 30s"],
      [1000.1, "1s 0.1ms"],
      [1.5e-7, "0.00000015ms"],
      [MAX, "14892855w 6d 8h 59m 991ms"],
    ] as const
  ) assertEquals(formatDuration(ms), text);
});

Deno.test("formatDuration refuses what it cannot write exactly", () => {
  for (const ms of [NaN, Infinity, -Infinity, MAX + 1]) {
    assertThrows(() => formatDuration(ms), RangeError, `got ${ms}`);
  }
  assertThrows(() => formatDuration("5" as never), TypeError, "ms must be");
});
