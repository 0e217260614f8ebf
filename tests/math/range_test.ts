import { assertEquals } from "@std/assert";
import * as peer from "es-toolkit";
import { range, rangeRight } from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";

const int = fc.integer({ min: -60, max: 60 });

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
