// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import * as compat from "@scope/toolkit/compat";
import { check, fc } from "../../_support/property.ts";
import { foreign } from "../../_support/realm.ts";
import { assertSameAsLodash } from "../_same.ts";

const _: any = compat;

Deno.test("compat's fill leaves a frozen array as it is", () => {
  assertEquals(_.fill(Object.freeze([1, 2]), 0), [1, 2]);
});

Deno.test("compat's fill passes over what an array refuses, as lodash does", () => {
  const arrays = [
    () => new Array(5),
    () => Object.preventExtensions(Object.assign(new Array(5), { 3: 1 })),
    () => Object.defineProperty([1, 2, 3, 4], 1, { writable: false }),
    () => Object.defineProperty([1, 2, 3, 4], 2, { get: () => 9 }),
    () => (class Stack extends Array {}).from([1, 2, 3]),
    () => foreign("[1, 2, 3]"),
  ];
  const position = fc.option(fc.integer({ min: -6, max: 6 }), {
    nil: undefined,
  });
  check(
    fc.property(
      fc.constantFrom(...arrays),
      position,
      position,
      (make, start, end) => {
        assertSameAsLodash((lib) => lib.fill(make(), 0, start, end));
      },
    ),
    500,
  );
});
