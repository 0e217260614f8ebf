import { assertEquals } from "@std/assert";
import { padNumber } from "@scope/toolkit/math";
import { check, fc } from "../_support/property.ts";

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

Deno.test("padNumber pads the whole part", () => {
  assertEquals([0, 5, 100, -5, 5.25, 1.5e-7, 1.5e21].map((n) => padNumber(n)), [
    "00",
    "05",
    "100",
    "-05",
    "05.25",
    "00.00000015",
    "1500000000000000000000",
  ]);
  assertEquals(padNumber(7, 4), "0007");
  assertEquals([1, 5, 10, 25].map(padNumber), ["01", "05", "10", "25"]);
  check(
    fc.property(
      finite,
      fc.nat(30),
      (n, width) => Number(padNumber(n, width)) === n,
    ),
  );
});
