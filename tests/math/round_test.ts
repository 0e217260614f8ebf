import { assertStrictEquals } from "@std/assert";
import * as peer from "es-toolkit";
import { round } from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";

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
