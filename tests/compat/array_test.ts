// deno-lint-ignore-file no-explicit-any no-sparse-arrays
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";
import { check, fc } from "../_support/property.ts";
import { specs } from "./_differential/specs/array.ts";

const _: any = compat;
const oracle: any = lodash;

Deno.test("compat's array functions have lodash's lengths and aliases", () => {
  for (const name of Object.keys(specs)) {
    assertEquals(_[name].length, oracle[name].length, name);
  }
  assertStrictEquals(_.first, _.head);
});

Deno.test("compat's array functions ignore the extra arguments of map", () => {
  const lists = [[1, 2, 2], [4, 5, 6], [7, 8]];
  const names =
    "chunk compact drop dropRight fill flatten head initial last slice sortedUniq tail take takeRight uniq";
  for (const name of names.split(" ")) {
    assertEquals(
      structuredClone(lists).map(_[name]),
      structuredClone(lists).map(oracle[name]),
      name,
    );
  }
});

Deno.test("compat flattens data of any depth", () => {
  let deep: unknown[] = ["core"];
  for (let i = 0; i < 100_000; i++) deep = [deep];
  assertEquals(_.flattenDeep([1, deep, 2]), [1, "core", 2]);
  assertEquals(_.flattenDepth(deep, 99_999), [["core"]]);
  assertEquals(_.flatMapDeep([1], () => deep), ["core"]);
  assertEquals(_.flatMapDepth([1], () => deep, Infinity), ["core"]);
});

Deno.test("compat refuses to flatten a cycle without end", () => {
  for (const lead of [0, 1, 7]) {
    for (const size of [1, 2, 3, 50]) {
      const ring = Array.from({ length: size }, (): unknown[] => [0, [1]]);
      ring.forEach((link, i) => link.push(ring[(i + 1) % size]));
      let start = ring[0];
      for (let i = 0; i < lead; i++) start = [start];
      assertThrows(() => _.flattenDeep(start), RangeError, "contains itself");
      assertThrows(
        () => _.flattenDepth(start, 1e9),
        RangeError,
        "contains itself",
      );
      assertThrows(() => _.flatMapDeep(start), RangeError, "contains itself");
    }
  }
});

Deno.test("compat unrolls a cycle to a finite depth, and takes no shared array for one", () => {
  const cycle: unknown[] = [1];
  cycle.push(cycle);
  const flat = _.flattenDepth(cycle, 3);
  assertEquals(flat.slice(0, -1), [1, 1, 1, 1]);
  assertStrictEquals(flat[4], cycle);
  const shared = [1];
  assertEquals(_.flattenDeep([shared, [shared, [shared]]]), [1, 1, 1]);
});

Deno.test("compat's array functions take more items than a call takes arguments", () => {
  const many = Array.from({ length: 300_000 }, (_, i) => i);
  for (
    const result of [
      _.flatten([many]),
      _.concat([], many),
      _.union(many, many),
      _.difference(many, [-1], [-2]),
      _.intersection(many, many),
      _.xor(many, []),
    ]
  ) {
    assertEquals(result.length, many.length);
  }
});

Deno.test("compat's set functions agree with lodash on both sides of every size threshold", () => {
  const item = fc.oneof(
    fc.integer({ min: 0, max: 80 }),
    fc.constantFrom(-0, NaN, "1", undefined),
  );
  const list = fc.array(item, { maxLength: 260, size: "max" });
  const half = (n: unknown) => typeof n === "number" ? n >> 1 : n;
  check(
    fc.property(list, list, list, (a, b, c) => {
      for (const name of ["difference", "intersection", "union", "xor"]) {
        for (
          const lists of [[a], [a, b], [a, b, c], [{ ...a, length: a.length }, {
            ...b,
            length: b.length,
          }]]
        ) {
          assertEquals(_[name](...lists), oracle[name](...lists), name);
          assertEquals(
            _[`${name}By`](...lists, half),
            oracle[`${name}By`](...lists, half),
            `${name}By`,
          );
        }
      }
    }),
    30,
  );
});

Deno.test("compat's uniq cuts long text by code point, as lodash does", () => {
  for (const text of ["a😀".repeat(20), "a😀".repeat(70)]) {
    assertEquals(_.uniq(text), oracle.uniq(text));
  }
});

Deno.test("compat's pull keeps holes, and takes the array itself as the values", () => {
  const holey = _.pull([1, , 3, 1], 1);
  assertEquals([holey.length, 0 in holey, holey[1]], [2, false, 3]);
  assertEquals(_.pull([1, , 3], undefined), [1, 3]);
  const same = [1, 2, 3];
  assertEquals(_.pullAll(same, same), []);
});

Deno.test("compat's pullAt follows paths, but not into a shared prototype", () => {
  const array: any = Object.assign([1, 2], { a: { b: 3 } });
  assertEquals(_.pullAt(array, "a.b", 0, 0), [3, 1, 1]);
  assertEquals([array.length, array.a], [1, {}]);
  _.pullAt(array, "__proto__.at", "constructor.prototype.at", "constructor.of");
  assert(Object.hasOwn(Array.prototype, "at") && Object.hasOwn(Array, "of"));
});

Deno.test("compat's fill leaves a frozen array as it is", () => {
  assertEquals(_.fill(Object.freeze([1, 2]), 0), [1, 2]);
});

Deno.test("compat's fromPairs and zipObject keep __proto__ as data", () => {
  for (
    const object of [
      _.fromPairs([["__proto__", { a: 1 }]]),
      _.zipObject(["__proto__"], [{ a: 1 }]),
    ]
  ) {
    assertStrictEquals(Object.getPrototypeOf(object), Object.prototype);
    assertEquals(Object.keys(object), ["__proto__"]);
  }
});

Deno.test("compat bisects an array of the greatest length", () => {
  for (const length of [2 ** 31, 2 ** 32 - 1]) {
    for (const value of [length, NaN, undefined]) {
      for (const name of ["sortedIndexBy", "sortedLastIndexBy"]) {
        const array = new Array(length);
        let steps = 0;
        const index = _[name](array, value, (item: unknown) => (steps++, item));
        assertEquals(index, oracle[name](array, value));
        assert(steps <= 33);
      }
    }
  }
});

Deno.test("compat's backward searches end on a length that lodash never gets past", () => {
  for (const length of [-1, 1.5]) {
    assertEquals(_.lastIndexOf({ length }, 1), -1);
    assertEquals(_.findLastIndex({ length }, () => false), -1);
  }
  assertEquals(_.takeRightWhile({ length: -1 }, () => true), []);
});

Deno.test("compat copies and searches long arrays as lodash does, holes included", () => {
  class Stack extends Array {}
  const dense = Array.from({ length: 60 }, (_, i) => i === 50 ? NaN : i);
  const sparse = dense.slice();
  delete sparse[40];
  for (const list of [dense, sparse, Stack.from(dense)]) {
    for (const name of ["drop", "dropRight", "tail", "toArray"]) {
      const copy = _[name](list);
      assertEquals(Object.entries(copy), Object.entries(oracle[name](list)));
      assertStrictEquals(copy.constructor, Array);
    }
    for (const value of [45, NaN, undefined, "45"]) {
      for (const from of [0, -18, 46]) {
        assertEquals(
          _.indexOf(list, value, from),
          oracle.indexOf(list, value, from),
        );
      }
    }
  }
});
