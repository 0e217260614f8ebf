// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { reactive } from "@vue/reactivity";
import { Window } from "happy-dom";
import { observable } from "mobx";
import { proxy } from "valtio/vanilla";
import * as peer from "es-toolkit";
import { flattenObject, unflattenObject } from "@scope/toolkit/object";
import { nest, record } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";

Deno.test("flattenObject gives es-toolkit's result, and unflattenObject undoes it", () => {
  check(fc.property(record, fc.constantFrom(".", "__"), (tree, delimiter) => {
    // An object with the one key "0" would come back as an array.
    const data = JSON.parse(JSON.stringify(tree).replaceAll('"0":', '"z":'));
    const flat = flattenObject(data, { delimiter });
    assertEquals(flat, peer.flattenObject(data, { delimiter }));
    assertEquals(unflattenObject(flat, { delimiter }), data);
  }));
});

Deno.test("flattening and unflattening refuse to lose a value", () => {
  assertThrows(
    () => flattenObject({ "a.b": 1, a: { b: 2 } }),
    TypeError,
    'two values for the key "a.b"',
  );
  for (const flat of [{ a: {}, "a.b": 2 }, { "a.b": 2, a: 1 }]) {
    assertThrows(() => unflattenObject(flat), TypeError, 'value at "a"');
  }
  assertThrows(() => unflattenObject({}, { delimiter: "" }), RangeError);
  assertEquals(unflattenObject({ "a.500": 1 }), { a: { 500: 1 } });
});

Deno.test("preserveArrays keeps each nested array whole", () => {
  const options = { preserveArrays: true };
  check(fc.property(record, (data) => {
    const flat = flattenObject(data, options);
    assertEquals(unflattenObject(flat, options), data);
  }));
  const list = [{ a: 1 }];
  assertStrictEquals(flattenObject({ a: { list } }, options)["a.list"], list);
  assertEquals(flattenObject(list, options), { "0.a": 1 });
  assertThrows(
    () => flattenObject({}, { preserveArrays: 1 as any }),
    TypeError,
    "preserveArrays must be a boolean: got 1",
  );
});

Deno.test("a shared object is flattened in each place, up to the limit", () => {
  const doubled = (rounds: number) => nest(1, (a) => [a, a], rounds);
  assertEquals(flattenObject(doubled(2)), {
    "0.0": 1,
    "0.1": 1,
    "1.0": 1,
    "1.1": 1,
  });
  const wide = Array(10_000).fill(Array(10_000).fill(0));
  for (
    const data of [doubled(30), nest({}, (a) => ({ a, b: a }), 2000), wide]
  ) {
    assertThrows(() => flattenObject(data), RangeError, "at most 50 million");
  }
  for (const rounds of [23, 24, 25]) {
    const data = doubled(rounds);
    assertThrows(() => flattenObject(data), RangeError, "at most 8388607");
  }
  const kept = flattenObject({ a: doubled(30) }, { preserveArrays: true });
  assertEquals(Object.keys(kept), ["a"]);
});

Deno.test("a cycle after a shared object is still called circular", () => {
  const shared = { n: 1 };
  const data: any = { a: shared, b: shared, c: {} };
  data.c.back = data;
  assertThrows(() => flattenObject(data), TypeError, 'circular at "c.back"');
});

Deno.test("flattenObject opens observable data, but no Map or element", () => {
  const element = new Window().document.createElement("p");
  for (const wrap of [observable, proxy, reactive] as any[]) {
    const state = wrap({ a: { list: [1], map: new Map([["k", 1]]) } });
    assertEquals(Object.keys(flattenObject({ state, element })), [
      "state.a.list.0",
      "state.a.map",
      "element",
    ]);
  }
});
