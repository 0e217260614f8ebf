// deno-lint-ignore-file no-explicit-any
import { assertThrows } from "@std/assert";
import * as math from "@scope/toolkit/math";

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
