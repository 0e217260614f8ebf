import { assertEquals } from "@std/assert";
import { formatNumber } from "@scope/toolkit/math";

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

Deno.test("formatNumber reads a class's getters, and keeps them from other calls", () => {
  class German {
    get locale() {
      return "de";
    }
    get maximumFractionDigits() {
      return 1;
    }
  }
  assertEquals(formatNumber(9876.54, new German()), "9.876,5");
  assertEquals(formatNumber(9876.54), "9,876.54");
});

Deno.test("formatNumber reads an option once, and tells objects apart", () => {
  const locales = ["fr-CA", "de"];
  const changing = {
    get locale() {
      return locales.shift();
    },
  };
  assertEquals(formatNumber(1e4, changing), "10\u00a0000");
  assertEquals(formatNumber(1e4, { locale: "fr-CA" }), "10\u00a0000");

  const price = (code: string) => {
    const currency = { toString: () => code } as unknown as string;
    return formatNumber(1, { style: "currency", currency });
  };
  assertEquals([price("USD"), price("EUR")], ["$1.00", "€1.00"]);
});
