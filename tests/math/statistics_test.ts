import { assertEquals, assertStrictEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit";
import {
  max,
  mean,
  meanBy,
  median,
  medianBy,
  min,
  mode,
  modeBy,
  percentile,
  sum,
  sumBy,
} from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

const numbers = fc.array(
  fc.oneof(fc.nat(5), fc.double({ min: -1e9, max: 1e9, noNaN: true })),
  { maxLength: 80, size: "max" },
);

Deno.test("statistics agree with es-toolkit, and leave their input alone", () => {
  check(
    fc.property(numbers, fc.nat(16), (values, sixteenths) => {
      Object.freeze(values);
      const half = (n: number, i = 0) => n / 2 + i;
      const percent = sixteenths * 6.25;
      assertEquals(
        [
          sum(values),
          sumBy(values, half),
          mean(values),
          meanBy(values, half),
          median(values),
          medianBy(values, half),
          percentile(values, percent),
        ].map((n) => n + 0),
        [
          peer.sum(values),
          peer.sumBy(values, half),
          peer.mean(values),
          peer.meanBy(values, half),
          peer.median(values),
          peer.medianBy(values, half),
          peer.percentile(values, percent),
        ].map((n) => n + 0),
      );
    }),
    500,
  );
});

Deno.test("min and max agree with Math, and are undefined when empty", () => {
  check(
    fc.property(
      fc.array(fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN)), {
        minLength: 1,
        maxLength: 4,
      }),
      (values) => {
        assertStrictEquals(min(values), Math.min(...values));
        assertStrictEquals(max(values), Math.max(...values));
      },
    ),
  );
  const none = [min([]), max([])];
  const some = [min([1]), max([1])];
  assertType<
    IsExact<[typeof none, typeof some], [(number | undefined)[], number[]]>
  >(true);
  assertEquals(none, [undefined, undefined]);
});

Deno.test("statistics take a million numbers", () => {
  const values = Array.from({ length: 1e6 }, (_, i) => i * 7919 % 1e6);
  assertEquals([
    min(values),
    max(values),
    sum(values),
    median(values),
    percentile(values, 99.9),
  ], [0, 999_999, 499_999_500_000, 499_999.5, 998_999]);
});

Deno.test("statistics take typed arrays of any realm", () => {
  for (
    const values of [
      new Float64Array([9, 1, 1, 5]),
      foreign("new Uint8Array([9, 1, 1, 5])") as Uint8Array,
    ]
  ) {
    assertEquals([
      sum(values),
      mean(values),
      median(values),
      min(values),
      max(values),
      percentile(values, 75),
      sumBy(values, (n) => -n),
    ], [16, 4, 3, 1, 9, 5, -16]);
    assertEquals(mode(values), [1]);
    assertEquals([...values], [9, 1, 1, 5]);
  }
});

Deno.test("selection is right on orders that defeat simple pivots", () => {
  const n = 20_000;
  for (
    const shape of [
      (i: number) => i,
      (i: number) => -i,
      () => 1,
      (i: number) => i % 2,
      (i: number) => Math.min(i, n - i),
      (i: number) => Math.abs(i - n / 2),
    ]
  ) {
    const values = Array.from({ length: n }, (_, i) => shape(i));
    const sorted = new Float64Array(values).sort();
    assertEquals(median(values), (sorted[n / 2 - 1] + sorted[n / 2]) / 2);
    for (const percent of [1, 25, 99]) {
      assertEquals(percentile(values, percent), sorted[n * percent / 100 - 1]);
    }
  }
});

Deno.test("median handles NaN and huge numbers", () => {
  assertEquals([
    median([NaN, 1, 3]),
    median([1, 3, NaN]),
    median([1e308, 1e308]),
    median([1, Infinity]),
  ], [NaN, NaN, 1e308, Infinity]);
});

Deno.test("percentile finds the exact rank, with NaN lowest", () => {
  const values = Array.from({ length: 1000 }, (_, i) => i + 1);
  for (const n of values) assertEquals(percentile(values, n / 10), n);
  assertEquals(
    [0, 50, 100].map((percent) => percentile([3, NaN, 1], percent)),
    [NaN, 1, 3],
  );
});

Deno.test("mode lists ties in order of appearance", () => {
  assertEquals(mode([]), []);
  assertEquals(mode([2, 1]), [2, 1]);
  assertEquals(mode([NaN, "1", 1, "__proto__", "__proto__", NaN]), [
    NaN,
    "__proto__",
  ]);
  const rows = [1, 2, 2, 1, 3].map((id, at) => ({ id, at }));
  assertEquals(modeBy(rows, (row) => row.id), [rows[0], rows[1]]);
  assertEquals(modeBy(rows, "id"), [rows[0], rows[1]]);
});
