import { assert, assertEquals } from "@std/assert";
import { random, randomBoolean, randomInt } from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";

function drawing<T>(fraction: number, draw: () => T): T {
  const original = Math.random;
  Math.random = () => fraction;
  try {
    return draw();
  } finally {
    Math.random = original;
  }
}

const ALMOST_ONE = 1 - 2 ** -53;
const fraction = fc.oneof(
  fc.constantFrom(0, 0.5, ALMOST_ONE),
  fc.nat(999).map((n) => n / 1000),
);
const bound = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer(),
  fc.constantFrom(Number.MAX_VALUE, -Number.MAX_VALUE),
);

Deno.test("random numbers stay inside any bounds", () => {
  check(
    fc.property(bound, bound, fraction, (low, high, at) => {
      fc.pre(low < high);
      const real = drawing(at, () => random(low, high));
      assert(real >= low && real < high);
      if (Math.ceil(low) >= high) return;
      const integer = drawing(at, () => randomInt(low, high));
      assert(Number.isInteger(integer) && integer >= low && integer < high);
    }),
    1000,
  );
});

Deno.test("random numbers spread evenly", () => {
  const sixths = [1, 3, 5, 7, 9, 11].map((n) => n / 12);
  assertEquals(sixths.map((at) => drawing(at, () => randomInt(3))), [
    0,
    0,
    1,
    1,
    2,
    2,
  ]);
  assertEquals(sixths.map((at) => drawing(at, () => randomInt(-1.5, 1.1))), [
    -1,
    -1,
    0,
    0,
    1,
    1,
  ]);
  assertEquals(drawing(0.25, () => [random(8), random(4, 8)]), [2, 5]);
  assertEquals(drawing(0.5, () => random(-1e308, 1e308)), 0);
});

Deno.test("randomBoolean follows its probability", () => {
  assertEquals([0.49, 0.5].map((at) => drawing(at, () => randomBoolean())), [
    true,
    false,
  ]);
  assertEquals(drawing(0, () => randomBoolean(0)), false);
  assertEquals(drawing(ALMOST_ONE, () => randomBoolean(1)), true);
});
