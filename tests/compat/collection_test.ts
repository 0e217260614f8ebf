// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";
import { check, fc } from "../_support/property.ts";
import { specs } from "./_differential/specs/collection.ts";
import { withOneSort } from "./_one_sort.ts";

const _: any = compat;
const oracle: any = lodash;

Deno.test("compat's collection functions have lodash's lengths and aliases", () => {
  for (const name of Object.keys(specs)) {
    assertEquals(_[name].length, oracle[name].length, name);
  }
  assertStrictEquals(_.each, _.forEach);
  assertStrictEquals(_.eachRight, _.forEachRight);
});

Deno.test("compat's collection functions ignore the extra arguments of map and reduce", () => {
  const lists = [[2, 0, 1], [5, 4], [0]];
  for (const name of ["every", "some", "sortBy", "size"]) {
    assertEquals(lists.map(_[name]), lists.map(oracle[name]), name);
  }
  assertEquals(lists.map(_.sampleSize).map((drawn: any) => drawn.length), [
    1,
    1,
    1,
  ]);
  const rows = [{ a: 2, b: 1 }, { a: 1, b: 2 }, { a: 1, b: 1 }];
  for (const name of ["sortBy", "orderBy"]) {
    assertEquals(
      ["b", "a"].reduce(_[name], rows),
      ["b", "a"].reduce(oracle[name], rows),
      name,
    );
  }
  assertEquals([1, 2].every(_.includes.bind(null, [2, 1])), true);
});

Deno.test("compat's collection functions see changes during iteration as lodash does", () => {
  const names =
    "countBy every filter find findLast flatMap forEach forEachRight groupBy keyBy map partition reduce reduceRight reject some sortBy";
  const changes = [
    (all: any) => all[3] = 9,
    (all: any) => all[1] = 7,
    (all: any) => delete all[1],
  ];
  for (const name of names.split(" ")) {
    for (const change of changes) {
      for (
        const make of [
          () => [1, 2, 3],
          () => ({ 0: 1, 1: 2, 2: 3, length: 3 }),
          () => ({ 0: 1, 1: 2, 2: 3 }),
        ]
      ) {
        const run = (lib: any) => {
          const collection = make();
          const seen: unknown[] = [];
          const result = lib[name](collection, (value: unknown) => {
            change(collection);
            seen.push(value);
            return name === "every" || null;
          });
          return [seen, result];
        };
        assertEquals(run(_), run(oracle), name);
      }
    }
  }
});

Deno.test("compat groups under the names of inherited members", () => {
  const names = ["__proto__", "constructor", "__proto__"];
  assertEquals(Object.entries(_.countBy(names)), [["__proto__", 2], [
    "constructor",
    1,
  ]]);
  for (const name of ["countBy", "groupBy", "keyBy"]) {
    for (const keyOf of [undefined, (key: string) => [key]]) {
      const result = _[name](names, keyOf);
      assertStrictEquals(Object.getPrototypeOf(result), Object.prototype);
      assertEquals(Object.keys(result), ["__proto__", "constructor"]);
    }
  }
});

Deno.test("compat sorts long lists stably, as lodash does", () => {
  const row = fc.record({
    n: fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.constantFrom(-0, Infinity, -Infinity, 0.5),
    ),
    text: fc.string({ maxLength: 1 }),
    mixed: fc.constantFrom(
      1,
      2,
      "1",
      "b",
      null,
      undefined,
      NaN,
      true,
      new Date(1),
    ),
  });
  const keys = fc.array(fc.constantFrom("n", "text", "mixed"), {
    minLength: 1,
    maxLength: 3,
  });
  const orders = fc.array(fc.constantFrom("asc", "desc"), { maxLength: 3 });
  check(
    fc.property(
      fc.array(row, { maxLength: 150, size: "max" }),
      keys,
      orders,
      (rows, keys, orders) => {
        const positions = (lib: any) =>
          withOneSort(() => lib.orderBy(rows, keys, orders))
            .map((item: any) => rows.indexOf(item));
        assertEquals(positions(_), positions(oracle));
      },
    ),
    100,
  );
});

Deno.test("compat draws what lodash draws from the same random numbers", () => {
  const { random } = Math;
  let state = 1;
  Math.random = () => (state = state * 48271 % 2147483647) / 2147483647;
  try {
    const seeded = oracle.runInContext();
    for (let seed = 1; seed < 60; seed++) {
      for (const source of [[1, 2, 3, 4, 5, 6], { a: 1, b: 2, c: 3 }, "abcd"]) {
        const run = (lib: any) => {
          state = seed * 1_000_003;
          return [
            lib.shuffle(source),
            lib.sample(source),
            lib.sampleSize(source, 2),
            lib.sample(source),
          ];
        };
        assertEquals(run(_), run(seeded));
      }
    }
  } finally {
    Math.random = random;
  }
});

Deno.test("compat coerces a key that meets a missing one, as lodash does", () => {
  const opaque = Object.create(null);
  for (const lib of [_, oracle]) {
    for (const missing of [undefined, NaN]) {
      assertThrows(() => lib.sortBy([opaque, missing]), TypeError);
      assertThrows(() => lib.sortedIndex([missing], opaque), TypeError);
    }
    assertThrows(() => lib.sortBy([null, opaque]), TypeError);
    assertThrows(() => lib.sortBy([opaque, null]), TypeError);
    assertEquals(lib.sortedIndex([null], opaque), 0);
    assertStrictEquals(lib.sortBy([Symbol(), opaque])[0], opaque);
  }
});
