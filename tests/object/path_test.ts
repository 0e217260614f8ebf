// deno-lint-ignore-file no-explicit-any
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import lodash from "lodash";
import * as peer from "es-toolkit";
import {
  flattenObject,
  get,
  has,
  set,
  toPath,
  unflattenObject,
  unset,
} from "@scope/toolkit/object";
import { Point, record } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";

Deno.test("toPath reads dots, indices and quoted keys", () => {
  assertEquals(toPath("a.b[0]['c.d']"), ["a", "b", "0", "c.d"]);
  assertEquals(toPath(String.raw`["a\"]"][x]..`), ['a"]', "x", "", ""]);
  assertEquals(toPath(""), [""]);
  for (const text of ["a[", "a]", "a['b]", "a[0]b"]) {
    assertThrows(() => toPath(text), TypeError, "path must be");
  }
});

Deno.test("get and has agree with lodash on plain data", () => {
  const keys = fc.array(fc.constantFrom("a", "b", "0"), { minLength: 1 });
  check(
    fc.property(record, keys, (data, path) => {
      for (const form of [path, path.join(".")]) {
        assertEquals(get(data, form, "none"), lodash.get(data, path, "none"));
        assertEquals(has(data, form), lodash.has(data, path));
      }
    }),
    1000,
  );
});

Deno.test("what set writes, get and has find and unset removes", () => {
  const key = fc.oneof(fc.string(), fc.nat(3), fc.constant("__proto__"))
    .filter((key) => key !== "length");
  check(fc.property(record, fc.array(key, { minLength: 1 }), (tree, path) => {
    const data = structuredClone(tree);
    const text = path.map((key) => `[${JSON.stringify(key)}]`).join("");
    assertStrictEquals(set(data, text, 7), data);
    assertEquals([get(data, path), has(data, text)], [7, true]);
    assertEquals([unset(data, path), unset(data, text)], [true, false]);
    assertEquals(has(data, path), false);
  }));
});

Deno.test("set makes an array for an index, and an object for a dotted number", () => {
  assertEquals(set({}, "byId.500", "x"), { byId: { 500: "x" } });
  assertEquals(set({}, "a[0].b", 1), { a: [{ b: 1 }] });
  assertEquals<unknown>(set({ a: null }, ["a", 0], 1), { a: [1] });
  assertEquals<unknown>(set({ on: true }, "on", undefined), { on: undefined });
  assertEquals(set([1, 2], "length", 1), [1]);
});

Deno.test("get falls back on undefined alone, and reads a class's getters", () => {
  assertEquals(get({ a: null }, "a", "d"), null);
  assertEquals(get({ a: null }, "a.b", "d"), "d");
  assertEquals(get({ m: new Map([[1, 1]]) }, "m.size"), 1);
  assertEquals([has({ a: null }, "a.b"), has({}, [])], [false, false]);
  assertEquals(unset({ a: 1 }, "a.b.c"), false);
});

Deno.test("a write that is refused changes nothing", () => {
  const data = { fn: Point, proto: Point.prototype };
  const refused: [any, ErrorConstructor, string][] = [
    [[], TypeError, "at least one key"],
    [["a", {}], TypeError, "path[1]"],
    ["fn.prototype.x", TypeError, "each step of path"],
    ["proto.x", TypeError, "each step of path"],
  ];
  for (const [path, Class, message] of refused) {
    assertThrows(() => set(data, path, 1), Class, message);
    assertThrows(() => unset(data, path), Class, message);
  }
  assertThrows(() => set(data, "a[50000001]", 1), RangeError, "50 million");
  assertEquals(Object.keys(data), ["fn", "proto"]);
  assert(!("x" in Point.prototype));
});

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
