import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { formatDuration, parseDuration } from "@scope/toolkit/date";
import { check, fc } from "../_support/property.ts";

const MAX = Number.MAX_SAFE_INTEGER;

Deno.test("parseDuration takes every unit in its ordinary spellings", () => {
  for (
    const [ms, names] of [
      [604_800_000, "w wk wks week weeks"],
      [86_400_000, "d day days"],
      [3_600_000, "h hr hrs hour hours"],
      [60_000, "min mins minute minutes"],
      [1000, "s sec secs second seconds"],
      [1, "ms msec msecs millis millisecond milliseconds"],
    ] as const
  ) {
    for (const name of names.split(" ")) {
      assertEquals(parseDuration(`2${name}`), 2 * ms);
      assertEquals(parseDuration(` 2\u00a0${name.toUpperCase()} `), 2 * ms);
    }
  }
});

Deno.test("parseDuration adds amounts, however they are joined", () => {
  for (
    const text of [
      "1h 30m",
      "1h30m",
      "1H 30M",
      "90m",
      "1.5 Hours",
      "30m 1h",
      "+1h,30m",
      "1 hr. 30 min.",
      "1 hour, 30 minutes",
      "1 hour and 30 minutes",
      "1 hour, and 30 minutes",
      "1h .5m 1770s",
      "89M 60S",
    ]
  ) assertEquals(parseDuration(text), 5_400_000, text);
  assertEquals(parseDuration(" - 1h 30m"), -5_400_000);
  assertStrictEquals(parseDuration("-0s"), 0);
});

Deno.test("parseDuration reads decimals exactly", () => {
  assertEquals(parseDuration("1.1h"), 3_960_000);
  assertEquals(parseDuration("1.005s"), 1005);
  assertEquals(parseDuration("0.0001s 0.2ms"), 0.3);
});

Deno.test("parseDuration names the cause when it refuses", () => {
  for (
    const [text, cause] of [
      ["1 month", "months and years vary"],
      ["2mo", "months"],
      ["1Y", "years"],
      ["3M", "months or minutes"],
      ["1M 2d", "months or minutes"],
      ["2d 1M", "months or minutes"],
      ["1,5h", "comma"],
      ["1,000ms", "comma"],
      ["100", `"100" has no unit`],
      ["1h 30", `"30" has no unit`],
      ["1 000ms", "no unit"],
      ["1:30", "no unit"],
      ["1.2.3s", "no unit"],
      ["1.h", "no unit"],
      ["", "no amount"],
      [" - ", "no amount"],
      ["1h -30m", "sign"],
      ["--1h", "sign"],
      ["1-2h", "no unit"],
      ["1h 2 hours", `"h" comes twice`],
      ["1e3ms", `"e" is not a unit`],
      ["5µs", `"µs" is not a unit`],
      ["1 constructor", "not a unit"],
      ["h", "does not start with a number"],
      ["1h ago", `"ago"`],
      ["1h and", `"and"`],
      ["1h,", `","`],
      ["1hr.30min", "point"],
      ["9007199254740992ms", "too long"],
      ["9".repeat(400) + "w", "too long"],
      ["0".repeat(1000) + "s", "1,000 characters"],
    ]
  ) assertThrows(() => parseDuration(text), RangeError, cause);
  assertThrows(
    () => parseDuration(5 as never),
    TypeError,
    "text must be a string: got 5",
  );
});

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

Deno.test("parseDuration undoes formatDuration", () => {
  check(
    fc.property(
      fc.oneof(
        fc.maxSafeInteger(),
        fc.double({ min: -MAX, max: MAX, noNaN: true }),
        fc.integer().map((n) => n / 997),
        fc.constantFrom(Number.MIN_VALUE, MAX, -MAX),
      ),
      (ms) => assertStrictEquals(parseDuration(formatDuration(ms)), ms || 0),
    ),
    2000,
  );
});
