import { assertEquals, assertStrictEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  formatNumber,
  formatPercent,
  padNumber,
  toFloat,
  toInt,
} from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

Deno.test("toFloat reads the number that text starts with", () => {
  const cases: [unknown, number][] = [
    [" 3.14 ", 3.14],
    ["3.14abc", 3.14],
    [".5", 0.5],
    ["5.", 5],
    ["+5", 5],
    ["\u22125", -5],
    ["1e3", 1000],
    ["1E\u22122", 0.01],
    ["2em", 2],
    ["50%", 50],
    ["5 m2", 5],
    ["0B", 0],
    ["007", 7],
    ["-Infinity", -Infinity],
    [1.5, 1.5],
    [5n, 5],
  ];
  for (const [value, expected] of cases) {
    assertStrictEquals(toFloat(value, null), expected);
  }
  check(fc.property(finite, (n) => toFloat(String(n)) === n));
});

Deno.test("toFloat and toInt fall back rather than misread", () => {
  for (
    const value of [
      "",
      " ",
      "-",
      ".",
      "e5",
      "abc",
      "$5",
      "1,234",
      "1,5",
      "1.5,3",
      "1 234",
      "1\u202f234",
      "1'234",
      "1_000",
      "1.2.3",
      "1/2",
      "1½",
      "12:30",
      "2024-03-15",
      "0x10",
      "0b11",
      "1e999",
      NaN,
      null,
      undefined,
      true,
      [1],
      {},
      Symbol(),
      new Date(0),
    ]
  ) {
    assertEquals([toFloat(value, null), toInt(value, null)], [null, null]);
  }
  assertEquals([toFloat("x"), toInt("x", undefined)], [0, 0]);
});

Deno.test("toInt cuts the fraction, and loses no digit", () => {
  assertEquals(
    ["42px", "-3.9", "1e3", "1.5e1", 1e21, 5e-7, 5n].map((value) =>
      toInt(value)
    ),
    [42, -3, 1000, 15, 1e21, 0, 5],
  );
  assertStrictEquals(toInt("-0.5"), 0);
  for (const value of ["9007199254740993", 2n ** 60n, Infinity, "Infinity"]) {
    assertStrictEquals(toInt(value, null), null);
  }
});

Deno.test("a locale's separators are read, and wrong grouping is not", () => {
  const cases: [string, string, number | null][] = [
    ["en", "1,234,567.5 kg", 1234567.5],
    ["en", "1234.5", 1234.5],
    ["en", "1,23", null],
    ["en", "1,2345", null],
    ["en", "1234,567", null],
    ["en", "1,,234", null],
    ["en", "0,123", null],
    ["en", "1.234,5", null],
    ["de", "1.234,5", 1234.5],
    ["de", "1.5", null],
    ["de", "0.123", null],
    ["de", ",5", 0.5],
    ["es", "1.234", 1234],
    ["fr", "1 234,5", 1234.5],
    ["fr", "1\u00a0234\u202f567", 1234567],
    ["fr", "1.5", null],
    ["fr", "12 34", null],
    ["de-CH", "1'234’567.5", 1234567.5],
    ["en-IN", "12,34,567", 1234567],
    ["en-IN", "1,234,567", null],
    ["sv", "\u22121,5", -1.5],
  ];
  for (const [locale, text, expected] of cases) {
    assertStrictEquals(
      toFloat(text, null, { locale }),
      expected,
      `${locale} ${text}`,
    );
  }
  assertEquals(toInt("1.234,9", 0, { locale: "de" }), 1234);
  assertEquals(toFloat(1.5, 0, { locale: "de" }), 1.5);
});

Deno.test("toFloat undoes formatNumber in any locale", () => {
  const locales = fc.constantFrom(
    "en",
    "de",
    "fr",
    "es",
    "sv",
    "pl",
    "de-CH",
    "en-IN",
    "ar-EG",
    "fa",
    "he",
    "bn",
    "ja",
    "zh-u-nu-hanidec",
    "en-u-nu-adlm",
  );
  check(
    fc.property(
      fc.oneof(
        finite,
        fc.integer().map((n) => n / 7),
      ),
      locales,
      (n, locale) => {
        assertStrictEquals(
          toFloat(formatNumber(n, { locale }), null, { locale }),
          n,
        );
      },
    ),
    1000,
  );
});

Deno.test("the fallback shows in the type", () => {
  const results = [
    toFloat("1"),
    toFloat("1", null),
    toInt("1", undefined),
    toInt("1", -1),
  ] as const;
  assertType<
    IsExact<typeof results, readonly [number, number | null, number, number]>
  >(true);
});

Deno.test("formatNumber keeps every decimal unless asked to round", () => {
  assertEquals(formatNumber(-1234.56789), "-1,234.56789");
  assertEquals(formatNumber(0.1 + 0.2), "0.30000000000000004");
  assertEquals(formatNumber(1.5e-25), `0.${"0".repeat(24)}15`);
  assertEquals(
    formatNumber(10n ** 24n + 1n),
    "1,000,000,000,000,000,000,000,001",
  );
  assertEquals(formatNumber(NaN), "NaN");
  assertEquals(formatNumber(1.5, { minimumFractionDigits: 2 }), "1.50");
  assertEquals(
    formatNumber(1.23456, {
      minimumFractionDigits: 2,
      locale: undefined,
      maximumFractionDigits: undefined,
    }),
    "1.23456",
  );
  assertEquals(formatNumber(0.256, { style: "percent" }), "25.6%");
  assertEquals(formatNumber(1.23456, { maximumFractionDigits: 2 }), "1.23");
  assertEquals(formatNumber(1234, { maximumSignificantDigits: 2 }), "1,200");
  assertEquals(
    formatNumber(1234.5, { style: "currency", currency: "USD" }),
    "$1,234.50",
  );
  assertEquals(formatNumber(1234567, { notation: "compact" }), "1.2M");
});

Deno.test("formatNumber reuses its formatter, and sees changed options", () => {
  const { NumberFormat } = Intl;
  let built = 0;
  Intl.NumberFormat = new Proxy(NumberFormat, {
    construct: (target, args) => (built++, new target(...args)),
  });
  try {
    const options = { minimumIntegerDigits: 7, useGrouping: false };
    assertEquals([1, 2].map((n) => formatNumber(n, { ...options })), [
      "0000001",
      "0000002",
    ]);
    assertEquals(built, 1);
    options.minimumIntegerDigits = 2;
    assertEquals(formatNumber(1, options), "01");
  } finally {
    Intl.NumberFormat = NumberFormat;
  }
});

Deno.test("formatPercent rounds as decimals do", () => {
  assertEquals([
    formatPercent(50),
    formatPercent(1.005),
    formatPercent(-1.005),
    formatPercent(-0.001),
    formatPercent(1, 3),
    formatPercent(29, 200, 0),
    formatPercent(50, 1),
    formatPercent(7, 100, 20),
  ], [
    "50.00%",
    "1.01%",
    "-1.01%",
    "0.00%",
    "33.33%",
    "15%",
    "5000.00%",
    `7.${"0".repeat(20)}%`,
  ]);
});

Deno.test("padNumber pads the whole part", () => {
  assertEquals([0, 5, 100, -5, 5.25, 1.5e-7, 1.5e21].map((n) => padNumber(n)), [
    "00",
    "05",
    "100",
    "-05",
    "05.25",
    "00.00000015",
    "1500000000000000000000",
  ]);
  assertEquals(padNumber(7, 4), "0007");
  assertEquals([1, 5, 10, 25].map(padNumber), ["01", "05", "10", "25"]);
  check(
    fc.property(
      finite,
      fc.nat(30),
      (n, width) => Number(padNumber(n, width)) === n,
    ),
  );
});
