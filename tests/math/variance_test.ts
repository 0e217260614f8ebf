import { assert, assertEquals, assertThrows } from "@std/assert";
import { standardDeviation, variance } from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";

/** The variance of integers, by exact arithmetic. */
function exactly(integers: number[], sample: boolean): number {
  const values = integers.map(BigInt);
  const n = BigInt(values.length);
  const total = values.reduce((a, b) => a + b);
  const squares = values.reduce((a, b) => a + b * b, 0n);
  return Number(n * squares - total * total) /
    Number(n * (sample ? n - 1n : n));
}

Deno.test("variance matches exact arithmetic, however far the numbers are from 0", () => {
  const offsets = fc.array(fc.integer({ min: -99, max: 99 }), {
    minLength: 2,
    maxLength: 60,
    size: "max",
  });
  const base = fc.constantFrom(0, 1e9, 1.7e12, -9e15);
  check(fc.property(offsets, base, fc.boolean(), (offsets, base, sample) => {
    const values = Object.freeze(offsets.map((n) => base + n));
    const expected = exactly([...values], sample);
    const actual = variance(values, { sample });
    assert(
      Math.abs(actual - expected) <= expected * 1e-13,
      `${actual}, not ${expected}`,
    );
    assertEquals(standardDeviation(values, { sample }), Math.sqrt(actual));
  }));
});

Deno.test("variance is of the population by default, and 0 for equal numbers", () => {
  assertEquals(variance([2, 4, 4, 4, 5, 5, 7, 9]), 4);
  assertEquals(standardDeviation([2, 4, 4, 4, 5, 5, 7, 9]), 2);
  for (const n of [0.1, 1e308]) assertEquals(variance([n, n, n]), 0);
  assertEquals(variance([5]), 0);
});

Deno.test("variance is NaN where it has no value", () => {
  assertEquals(
    [
      variance([]),
      variance([], { sample: true }),
      variance([5], { sample: true }),
      variance([1, NaN]),
      variance([1, Infinity]),
    ],
    Array(5).fill(NaN),
  );
});

Deno.test("variance names a bad argument", () => {
  assertThrows(
    () => variance([1, "2" as never]),
    TypeError,
    'each of numbers must be a number: got "2"',
  );
  assertThrows(
    () => variance([1], true as never),
    TypeError,
    "options must be an object: got true",
  );
  assertThrows(
    () => standardDeviation([1], { sample: 1 as never }),
    TypeError,
    "sample must be a boolean: got 1",
  );
});
