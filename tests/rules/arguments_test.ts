import { assertEquals, assertThrows } from "@std/assert";
import { cartesianProduct, combinations } from "@scope/toolkit/array";
import { range, rangeRight } from "@scope/toolkit/math";
import { set } from "@scope/toolkit/object";
import { CALLS } from "./_calls.ts";

Deno.test("a bad argument, in any position, is named and shown", async () => {
  const faults: string[] = [];
  for (const { id, fn, makeArguments, free } of CALLS) {
    for (const position of makeArguments().keys()) {
      if (free.includes(position)) continue;
      const args = makeArguments();
      args[position] = id === "web.classNames" ? Symbol("true") : true;
      let outcome = "no error";
      try {
        await fn(...args);
      } catch (error) {
        outcome = `${error}`;
      }
      if (!/^(Type|Range)Error: \S.* must .*: got .*true/.test(outcome)) {
        faults.push(`${id}, argument ${position}: ${outcome}`);
      }
    }
  }
  assertEquals(faults, []);
});

Deno.test("a call that would generate over 50 million elements is refused", () => {
  const many = range(10_000);
  for (
    const call of [
      () => range(5e7 + 1),
      () => rangeRight(0, 1, 1e-9),
      () => combinations(many, 3),
      () => cartesianProduct(many, many),
      () => set({}, ["a", 5e7 + 1], 0),
    ]
  ) assertThrows(call, RangeError, "50 million");
});
