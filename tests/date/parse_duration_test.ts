import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { formatDuration, parseDuration } from "@scope/toolkit/date";
import { check, fc } from "../_support/property.ts";
import { Temporal } from "temporal-polyfill";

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

Deno.test("parseDuration reads ISO 8601, clocks and pasted text", () => {
  // deno-fmt-ignore
  const spellings: [number, string[]][] = [
    [5_400_000, [
      "PT1H30M", "pt90m", "PT1.5H", "PT1,5H", "P0Y0M0DT1H30M", "PT2H-30M",
      "1:30:00", "01:30:00.000", "01:30:00,000", "1:30 h", "90:00 min",
      "１h ３０m", "１：３０：００", "١h ٣٠m", "\ufeff1h\u200b30m\r\n",
      "1 hour & 30 minutes",
    ]],
    [-5000, ["\u22125s", "\u20135 s", "-PT5S", "PT-5S", "-0:00:05"]],
    [93_600_500, ["P1DT2H0.5S", "26:00:00.5", "1 day, 2:00:00.5", "1.02:00:00.5"]],
    [1_209_600_000, ["P2W", "P14D", "P1W7D"]],
  ];
  for (const [ms, texts] of spellings) {
    for (const text of texts) assertEquals(parseDuration(text), ms, text);
  }
});

Deno.test("parseDuration says why it refuses a clock or an ISO duration", () => {
  for (
    const [text, cause] of [
      ["1:30", "may be hours and minutes or minutes and seconds"],
      ["1:30 s", "ambiguous"],
      ["1:75:00", `"75" after a colon is over 59`],
      ["1:2:3:4", "hours, minutes and seconds"],
      ["-1 day, 23:00:00", "the days alone"],
      ["P1M", "months and years vary"],
      ["P1Y2D", "months and years vary"],
      ...["P", "PT", "P1H", "PT1D", "PT1S1M", "P1DT", "PT#H", "PT1H1H"]
        .map((text) => [text, "ISO 8601"]),
    ]
  ) assertThrows(() => parseDuration(text), RangeError, cause);
});

Deno.test("parseDuration reads what Temporal writes", () => {
  const count = fc.nat(5000);
  const fields = fc.record({
    days: count,
    hours: count,
    minutes: count,
    milliseconds: count,
  });
  check(fc.property(fields, fc.boolean(), (fields, isNegative) => {
    const size = Temporal.Duration.from(fields);
    const duration = isNegative ? size.negated() : size;
    assertEquals(
      parseDuration(duration.toString()),
      duration.total("milliseconds"),
    );
  }));
});
