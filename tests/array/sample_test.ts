import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { sample, sampleSize, shuffle } from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

const distinct = fc.uniqueArray(fc.integer(), { maxLength: 100, size: "max" });

Deno.test("sample picks an item of the array", () => {
  assertStrictEquals(sample([]), undefined);
  check(
    fc.property(
      distinct,
      (items) => !items.length || items.includes(sample(items)!),
    ),
  );
});

Deno.test("sampleSize picks from different positions", () => {
  check(fc.property(distinct, fc.nat(), (items, seed) => {
    const size = seed % (items.length + 1);
    const picked = sampleSize(Object.freeze(items), size);
    assertEquals([picked.length, new Set(picked).size], [size, size]);
    assert(picked.every((item) => items.includes(item)));
  }));
});

Deno.test("shuffle keeps every item", () => {
  check(fc.property(fc.array(fc.nat(9)), (items) => {
    assertEquals(shuffle(Object.freeze(items)).sort(), [...items].sort());
  }));
});

Deno.test("random picks make every outcome equally likely", () => {
  const { random } = Math;
  let state = 20261221;
  Math.random = () => {
    state = state * 48271 % 2147483647;
    return state / 2147483647;
  };
  try {
    const many = Array.from({ length: 40 }, (_, i) => i);
    const cases: [() => unknown, number][] = [
      [() => sample([1, 2, 3]), 3],
      [() => shuffle([1, 2, 3, 4]), 24],
      [() => sampleSize([1, 2, 3, 4], 2), 12],
      [() => sampleSize(many, 2)[1], 40],
    ];
    for (const [draw, outcomes] of cases) {
      const counts = new Map<string, number>();
      for (let i = 0; i < outcomes * 1000; i++) {
        const outcome = String(draw());
        counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
      }
      assertEquals(counts.size, outcomes);
      for (const count of counts.values()) {
        assert(Math.abs(count - 1000) < 130, `${count} of 1000`);
      }
    }
  } finally {
    Math.random = random;
  }
});

Deno.test("sampleSize fills holes and gives a plain array, for few items or many", () => {
  class Row extends Array<unknown> {}
  for (const size of [1, 4, 64]) {
    const picked = sampleSize(new Row(64), size);
    assertEquals(Object.keys(picked).length, size);
    assertStrictEquals(picked.constructor, Array);
  }
});
