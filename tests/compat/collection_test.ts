// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals } from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";
import { specs } from "./_differential/specs/collection.ts";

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
    (all: any) => Reflect.set(all, 3, 9),
    (all: any) => Reflect.set(all, 1, 7),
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
