// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import * as peer from "es-toolkit";
import * as math from "@scope/toolkit/math";
import {
  clamp,
  convertDataUnit,
  inRange,
  inverseLerp,
  lerp,
  range,
  rangeRight,
  round,
} from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";

const real = fc.double({ min: -1e6, max: 1e6, noNaN: true });
const int = fc.integer({ min: -60, max: 60 });

Deno.test("clamp, inRange, lerp and inverseLerp agree with es-toolkit", () => {
  const number = fc.oneof(real, int, fc.constantFrom(0, -0, 1));
  check(
    fc.property(number, number, number, (a, b, c) => {
      assertStrictEquals(clamp(a, b, c), peer.clamp(a, b, c));
      assertStrictEquals(clamp(a, b), peer.clamp(a, b));
      assertStrictEquals(lerp(a, b, c) + 0, peer.lerp(a, b, c) + 0);
      assertStrictEquals(inverseLerp(a, b, c), peer.inverseLerp(a, b, c));
      if (b < c) assertEquals(inRange(a, b, c), peer.inRange(a, b, c));
      if (b > 0) assertEquals(inRange(a, b), peer.inRange(a, b));
    }),
    1000,
  );
  assertEquals([clamp(NaN, 0, 1), inRange(NaN, 1), inverseLerp(1, 1, 2)], [
    NaN,
    false,
    0,
  ]);
});

Deno.test("range and rangeRight agree with es-toolkit", () => {
  check(
    fc.property(
      int,
      fc.oneof(int, int.map((n) => n + 0.5)),
      int.filter(Boolean),
      (start, end, step) => {
        assertEquals(range(start, end, step), peer.range(start, end, step));
        assertEquals(range(end), peer.range(end));
        assertEquals(
          rangeRight(start, end, step),
          peer.rangeRight(start, end, step),
        );
        assertEquals(rangeRight(end), peer.rangeRight(end));
      },
    ),
  );
});

Deno.test("a fractional range holds the decimals one would write", () => {
  assertEquals(range(0, 2.1, 0.3), [0, 0.3, 0.6, 0.9, 1.2, 1.5, 1.8]);
  check(
    fc.property(
      fc.constantFrom(0, 1000, -1e9, 1e13),
      int,
      fc.nat(40),
      int.filter(Boolean),
      fc.integer({ min: 1, max: 9 }),
      (base, offset, count, step, places) => {
        const scale = (n: number) => Number(`${n}e-${places}`);
        const start = base + offset;
        const expected = Array.from(
          { length: count },
          (_, i) => scale(start + i * step),
        );
        assertEquals(
          range(scale(start), scale(start + count * step), scale(step)),
          expected,
        );
      },
    ),
    2000,
  );
});

Deno.test("a range with a computed step or end has no extra number", () => {
  for (let n = 1; n < 300; n++) {
    assertEquals([
      range(0, 1, 1 / n).length,
      range(Math.PI, -Math.PI, -2 * Math.PI / n).length,
    ], [n, n]);
  }
  assertEquals(range(0, 0.1 + 0.2, 0.1), [0, 0.1, 0.2]);
  assertEquals(range(0, 0.3000001, 0.1), [0, 0.1, 0.2, 0.3]);
  assertEquals(range(0, 1e-30, 0.5), [0]);
  assertEquals(range(0, 3e-20, 1e-20).length, 3);
  assertEquals(range(0, -Infinity), []);
});

Deno.test("round goes by the printed digits", () => {
  const cases = [
    [1.005, 2, 1.01],
    [1.255, 2, 1.26],
    [8.345, 2, 8.35],
    [-1.005, 2, -1],
    [-1.0051, 2, -1.01],
    [-1.255, 2, -1.25],
    [1.005e-7, 9, 1.01e-7],
    [5e-7, 6, 1e-6],
    [1.005e21, -19, 1.01e21],
    [1e308, 2, 1e308],
    [1.5, 400, 1.5],
    [1.5, 1e21, 1.5],
    [1.5, -1e21, 0],
    [1250, -2, 1300],
    [-1250, -2, -1200],
    [50, -2, 100],
    [4, -2, 0],
    [-0.001, 2, -0],
    [-0.005, 2, -0],
    [0.1 + 0.2, 16, 0.3],
    [1.0049999999999997, 2, 1],
    [9.995, 2, 10],
    [NaN, 2, NaN],
    [-Infinity, -2, -Infinity],
    [0, -2, 0],
  ];
  for (const [value, precision, expected] of cases) {
    assertStrictEquals(round(value, precision), expected);
  }
});

Deno.test("round matches integer arithmetic on decimals", () => {
  check(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.constantFrom(0, 499, 500, 501),
      fc.integer({ min: -25, max: 25 }),
      (kept, rest, precision) => {
        const value = Number(`${kept * 1000 + rest}e${-precision - 3}`);
        assertStrictEquals(
          round(value, precision) + 0,
          Number(`${kept + +(rest >= 500)}e${-precision}`),
        );
      },
    ),
    2000,
  );
});

Deno.test("round agrees with es-toolkit away from decimal halves", () => {
  check(
    fc.property(
      fc.integer(),
      fc.integer({ min: 0, max: 6 }),
      (n, precision) => {
        assertStrictEquals(
          round(n / 7, precision),
          peer.round(n / 7, precision),
        );
        assertStrictEquals(round(n / 2), peer.round(n / 2));
      },
    ),
  );
});

Deno.test("convertDataUnit converts exactly in both bases", () => {
  assertEquals(convertDataUnit(1, "KB", "bit"), 8192);
  assertEquals(convertDataUnit(8, "bit", "B", "decimal"), 1);
  assertEquals(convertDataUnit(3, "bit", "bit"), 3);
  assertEquals(convertDataUnit(1, "YB", "B"), 2 ** 80);
  assertEquals(convertDataUnit(1, "B", "GB"), 2 ** -30);
  assertEquals(convertDataUnit(1.005, "KB", "B", "decimal"), 1005);
  assertEquals(convertDataUnit(-1, "B", "YB", "decimal"), -1e-24);
  assertEquals(convertDataUnit(Infinity, "B", "KB", "decimal"), Infinity);
});

Deno.test("math functions name a bad argument", () => {
  const cases: [string, unknown[], ErrorConstructor, string][] = [
    ["clamp", ["1", 0, 2], TypeError, 'value must be a number: got "1"'],
    ["clamp", [1, NaN], RangeError, "maximum must be a number: got NaN"],
    [
      "inRange",
      [1, 2, 2],
      RangeError,
      "maximum must be greater than the minimum, 2: got 2",
    ],
    ["lerp", [0, 1], TypeError, "fraction must be a number"],
    ["round", [1, 0.5], RangeError, "precision must be an integer: got 0.5"],
    ["range", [0, 1, 0], RangeError, "step must be a number other than 0"],
    ["range", [NaN], RangeError, "end must be a number"],
    ["range", [5e7 + 1], RangeError, "at most 50 million: got 50000001"],
    ["range", [0, Infinity, 0.5], RangeError, "at most 50 million"],
    ["rangeRight", [0, 1, 1e-9], RangeError, "at most 50 million"],
    ["random", [0], RangeError, "maximum must be greater"],
    ["random", [Infinity], RangeError, "maximum must be a finite number"],
    ["randomInt", [0.2, 0.8], RangeError, "to hold an integer: got 0.8"],
    [
      "randomBoolean",
      [50],
      RangeError,
      "probability must be from 0 to 1: got 50",
    ],
    ["percentile", [[], 101], RangeError, "percent must be from 0 to 100"],
    ["sum", [[1, "2"]], TypeError, 'numbers must be a number: got "2"'],
    [
      "sum",
      [new DataView(new ArrayBuffer(1))],
      TypeError,
      "numbers must be an array",
    ],
    ["max", [[1, null]], TypeError, "got null"],
    ["median", [null], TypeError, "numbers must be an array: got null"],
    [
      "meanBy",
      [[{}], (o: any) => o.n],
      TypeError,
      "getValue must be a number: got undefined",
    ],
    ["convertDataUnit", [1, "kb", "B"], RangeError, "from must be one of"],
    ["formatNumber", ["1"], TypeError, "value must be a number"],
    ["formatNumber", [1, { locale: "en_US" }], RangeError, 'got "en_US"'],
    [
      "formatPercent",
      [1, 0],
      RangeError,
      "total must be a number other than 0",
    ],
    ["formatPercent", [1, 1, 21], RangeError, "digits must be from 0 to 20"],
    ["padNumber", [NaN], RangeError, "value must be a finite number"],
    ["padNumber", [1, 1e9], RangeError, "width must be at most 50 million"],
    ["toFloat", [1, 0, { locale: "zz" }], RangeError, 'supports: got "zz"'],
    ["toInt", [1, 0, null], TypeError, "options must be an object"],
  ];
  for (const [name, args, type, message] of cases) {
    assertThrows(() => (math as any)[name](...args), type, message);
  }
});
