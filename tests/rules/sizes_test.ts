// No result may depend on the size of the input. These inputs lie on both sides
// of the lengths at which a function might change its method.

// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import * as peer from "es-toolkit";
import * as ours from "@scope/toolkit";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

const sized = (item: fc.Arbitrary<unknown>) =>
  fc.constantFrom(3, 16, 17, 33, 128, 129, 300).chain((length) =>
    fc.array(item, { minLength: length, maxLength: length })
  );
const id = fc.nat(60);
const odd = fc.constantFrom(-0, -1, 0.5, NaN, 2 ** 32, "1", null, 1e4);
const items = fc.oneof(
  sized(id),
  sized(fc.oneof({ arbitrary: id, weight: 30 }, odd)),
);
const same = (value: unknown) => value;

const CALLS: Record<string, (items: any[]) => unknown[]> = {
  chunk: (xs) => [xs, 40],
  compact: (xs) => [xs],
  countBy: (xs) => [xs, same],
  flatten: (xs) => [xs.map((x) => x % 3 ? [x, [x]].slice(x % 2) : x), 2],
  groupBy: (xs) => [xs, same],
  keyBy: (xs) => [xs, same],
  mapValues: (xs) => [{ ...xs }, String],
  omit: (xs) => [{ ...xs }, xs.slice(0, 20).map(String)],
  partition: (xs) => [xs, (x: number) => x % 2],
  uniq: (xs) => [xs],
  uniqBy: (xs) => [xs.map((x) => [x]), ([x]: unknown[]) => x],
};

for (const [name, toArguments] of Object.entries(CALLS)) {
  Deno.test(`${name} gives es-toolkit's result at any size`, () => {
    check(
      fc.property(items, (xs) => {
        const args = toArguments(xs);
        assertEquals(
          (ours as any)[name](...args),
          (peer as any)[name](...args),
        );
      }),
      60,
    );
  });
}

Deno.test("a large record is a normal object, with odd keys as data", () => {
  const keys = [...ours.range(200).map(String), "constructor", "__proto__"];
  const object = ours.zipObject(keys, keys);
  for (
    const record of [
      ours.countBy(keys, String),
      ours.groupBy(keys, String),
      ours.keyBy(keys, String),
      ours.mapValues(object, Array.of),
    ]
  ) {
    assertEquals(Object.keys(record), keys);
    assertEquals(Object.getPrototypeOf(record) === Object.prototype, true);
  }
});

class Row extends Array<unknown> {}

/** Each gives an array that reads as `items` does, but is not a plain one. */
const DISGUISES: ((items: unknown[]) => unknown[])[] = [
  (items) => Row.from(items),
  foreign("(items) => [...items]"),
  function withHoles(items) {
    const sparse = new Array(items.length);
    items.forEach((item, i) => {
      if (item !== undefined) sparse[i] = item;
    });
    return sparse;
  },
  function withGetters(items) {
    const list: unknown[] = [];
    items.forEach((item, i) =>
      Object.defineProperty(list, i, { get: () => item })
    );
    return list;
  },
];

Deno.test("scanning, hashing, pairing and sorting agree with plain code on any array", () => {
  const list = sized(fc.oneof(id, odd, fc.constant(undefined)));
  const disguise = fc.constantFrom(...DISGUISES);
  check(
    fc.property(list, list, disguise, (xs, ys, disguise) => {
      const [a, b] = [xs, ys].map(disguise);
      assertEquals(ours.difference(a, b), xs.filter((x) => !ys.includes(x)));
      assertEquals(ours.intersection(a, b), xs.filter((x) => ys.includes(x)));
      assertEquals(
        ours.zip(a, b),
        ours.zip(xs, ys, []).map(([x, y]) => [x, y]),
      );
      const isNumber = (x: unknown) => typeof x === "number";
      assertEquals(ours.sortBy(a, isNumber), [
        ...xs.filter((x) => !isNumber(x)),
        ...xs.filter(isNumber),
      ]);
    }),
    100,
  );
});
