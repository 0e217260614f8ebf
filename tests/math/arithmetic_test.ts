import { assertEquals, assertStrictEquals } from "@std/assert";
import * as peer from "es-toolkit";
import { clamp, inRange, inverseLerp, lerp } from "@scope/toolkit/math";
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
