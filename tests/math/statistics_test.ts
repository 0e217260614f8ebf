// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit";
import * as math from "@scope/toolkit/math";
import {
  max,
  mean,
  meanBy,
  median,
  medianBy,
  min,
  mode,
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

Deno.test("statistics read any iterable once, but refuse a string", () => {
  const library: Record<string, any> = math;
  const calls = {
    "max mean median min mode standardDeviation sum variance": [],
    "meanBy medianBy modeBy sumBy": [(n: number) => n * 2],
    percentile: [75],
  };
  const values = [9, 1, 1, 5];
  for (const [names, rest] of Object.entries(calls)) {
    for (const name of names.split(" ")) {
      const run = (list: unknown) => library[name](list, ...rest);
      assertEquals(run(values.values()), run(values), name);
      assertEquals(run(new Float32Array(values)), run(values), name);
      assertEquals(run(new Set()), run([]), name);
      assertThrows(() => run("12"), TypeError, 'must be an array: got "12"');
    }
  }
});

Deno.test("a bigint is shown as one", () => {
  assertThrows(() => sum([1n as never]), TypeError, "must be a number: got 1n");
});

Deno.test("selection finds every rank, among many ties or none", () => {
  const values = fc.array(fc.oneof(fc.nat(3), fc.double({ noNaN: true })), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  check(fc.property(values, (items) => {
    const sorted = [...new Float64Array(items).sort()];
    const found = sorted.map((_, i) =>
      percentile(items, 100 * (i + 0.5) / items.length)
    );
    assertEquals(found.map((n) => n + 0), sorted.map((n) => n + 0));
  }));
});
