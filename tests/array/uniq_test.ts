import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { uniq, uniqBy } from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

Deno.test("uniq tells apart numbers that share their low bits", () => {
  const numbers = [1, 33, 1.5, -31, 2 ** 32 + 1, 0, NaN, Infinity];
  assertEquals(uniq([...numbers, ...numbers]), numbers);
});

Deno.test("uniq and uniqBy agree with a Set on ids, however far they spread", () => {
  const ids = fc.constantFrom(40, 600, 3000).chain((max) =>
    fc.array(fc.nat(max), { minLength: 17, maxLength: 90, size: "max" })
  );
  check(fc.property(ids, (ids) => {
    const items = [...ids, ...ids.slice(0, 5)];
    assertEquals(uniq(items), [...new Set(items)]);
    assertEquals(uniqBy(items, (id) => id), [...new Set(items)]);
  }));
});

Deno.test("uniq takes any iterable but a string", () => {
  const values = uniq(new Map([["a", 1], ["b", 1], ["c", 2]]).values());
  assertType<IsExact<typeof values, number[]>>(true);
  assertEquals(values, [1, 2]);
  assertThrows(() => uniq("aab"), TypeError, 'must be an array: got "aab"');
});
