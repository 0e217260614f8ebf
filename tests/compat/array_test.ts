// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals } from "@std/assert";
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
