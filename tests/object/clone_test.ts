// deno-lint-ignore-file no-explicit-any
import {
  assert,
  assertEquals,
  assertNotStrictEquals,
  assertStrictEquals,
} from "@std/assert";
import * as peer from "es-toolkit";
import { clone, cloneDeep, cloneDeepWith } from "@scope/toolkit/object";
import { isEqual } from "@scope/toolkit/predicate";
import { KINDS, OPAQUE, Point, tree } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

/** Every object that `root` holds, but for a Map's keys. */
function objectsIn(root: unknown): Set<any> {
  const found = new Set<any>([root]);
  for (const object of found) {
    const children = [
      ...Object.values(object),
      object[Symbol.for("key")],
      object.cause,
      object.errors,
      object.buffer,
      ...object instanceof Map || object instanceof Set ? object.values() : [],
    ];
    for (const child of children) if (Object(child) === child) found.add(child);
  }
  return found;
}

Deno.test("clone and cloneDeep give es-toolkit's results on plain data", () => {
  check(fc.property(tree, (value) => {
    assertEquals(clone(value), peer.clone(value));
    assertEquals(cloneDeep(value), peer.cloneDeep(value));
  }));
});

Deno.test("a copy of any kind is equal, of the same class, and shares nothing", () => {
  for (const [name, make] of Object.entries(KINDS)) {
    const value = make(1);
    const deep = [cloneDeep(value), cloneDeepWith(value, () => undefined)];
    for (const copy of [clone(value), ...deep]) {
      assertNotStrictEquals(copy, value, name);
      assert(isEqual(copy, value), name);
      assert(
        Object.getPrototypeOf(copy) === Object.getPrototypeOf(value),
        name,
      );
    }
    const originals = objectsIn(value);
    for (const object of deep.flatMap((copy) => [...objectsIn(copy)])) {
      assert(!originals.has(object), name);
    }
  }
});

Deno.test("what has no readable content is kept", () => {
  for (const value of OPAQUE.map((make) => make())) {
    assertStrictEquals(clone(value), value);
    assertStrictEquals(cloneDeep([value])[0], value);
  }
});

Deno.test("a copied instance has working methods, with or without a tag", () => {
  class Tagged extends Point {
    get [Symbol.toStringTag]() {
      return "Map";
    }
  }
  for (const point of [new Point(2), new Tagged(2)]) {
    const copy = cloneDeep(point);
    point.x = 0;
    assertEquals(copy.double(), 4);
  }
});

Deno.test("an array or a built-in keeps its own properties, whatever its class or realm", () => {
  const key = Symbol("key");
  const sources = [
    "[1]",
    "[]",
    "[1, , undefined]",
    "new Date(0)",
    "/a/",
    "new Map([[1, 2]])",
    "new Set()",
    "new Error('x')",
    "Object('ab')",
    "new ArrayBuffer(1)",
    "new (class extends Array {})(1, 2)",
    "new (class extends Date {})(0)",
  ];
  for (const source of sources) {
    for (const value of [new Function(`return ${source}`)(), foreign(source)]) {
      Object.assign(value, { note: { n: 1 }, [key]: { n: 2 } });
      const shallow = clone(value);
      const deep = cloneDeep(value);
      assert(
        shallow.note === value.note && shallow[key] === value[key],
        source,
      );
      assert(deep.note !== value.note && deep[key] !== value[key], source);
      assertEquals([deep.note.n, deep[key].n], [1, 2], source);
      assertEquals(Object.keys(deep), Object.keys(value), source);
      assert(isEqual(deep, value), source);
    }
  }
});

Deno.test("a hole does not hide a property of an array", () => {
  const copy = clone(Object.assign(new Array(2).fill(1, 1), { note: "x" }));
  assertEquals(Object.entries(copy), [["1", 1], ["note", "x"]]);
});

Deno.test("a copy runs no setter of its class", () => {
  class Guarded {
    set n(_: unknown) {
      throw new Error("Set");
    }
  }
  const value = Object.defineProperty(new Guarded(), "n", {
    value: [1],
    enumerable: true,
  });
  assertEquals([clone(value).n, cloneDeep(value).n], [[1], [1]]);
});
