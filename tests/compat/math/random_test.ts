import { assert } from "@std/assert";
import { random } from "@scope/toolkit/compat";
import { check, fc } from "../../_support/property.ts";

Deno.test("compat random spreads over a wide range, and stays inside it", () => {
  const bound = fc.integer({ min: -1e9, max: 1e9 });
  check(fc.property(bound, bound, fc.boolean(), (a, b, floating) => {
    fc.pre(Math.abs(a - b) > 100);
    const [low, high] = a < b ? [a, b] : [b, a];
    const draws = Array.from({ length: 100 }, () => random(a, b, floating));
    assert(draws.every((n) => n >= low && n <= high));
    assert(draws.every(Number.isInteger) !== floating);
    const middle = (low + high) / 2;
    assert(draws.some((n) => n < middle) && draws.some((n) => n > middle));
  }));
});

Deno.test("compat random takes a flag from map as a flag", () => {
  const draws = Array(20).fill(true).map(random);
  assert(
    draws.every((n) => n >= 0 && n <= 1) && !draws.every(Number.isInteger),
  );
});
