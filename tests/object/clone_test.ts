// deno-lint-ignore-file no-explicit-any
import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertNotStrictEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { Buffer } from "node:buffer";
import * as peer from "es-toolkit";
import {
  clone,
  cloneDeep,
  cloneDeepWith,
  deepFreeze,
} from "@scope/toolkit/object";
import { isEqual } from "@scope/toolkit/predicate";
import { cycle, KINDS, OPAQUE, Point, tree } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";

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

Deno.test("cloneDeep keeps cycles and shared references", () => {
  const o: any = cycle();
  o.s = new Set([o]);
  o.m = new Map([[o, o.s]]);
  const c = cloneDeep(o);
  assert(c !== o && c.self === c && c.s.has(c) && c.m.get(c) === c.s);

  const shared = { n: 1 }, day = new Date(0);
  const copy = cloneDeep([shared, [shared], day, day] as const);
  assert(copy[0] === copy[1][0] && copy[2] === copy[3]);
});

Deno.test("cloneDeep keeps the details", () => {
  const holes = cloneDeep(new Array(3).fill({}, 1, 2));
  assertEquals([holes.length, Object.keys(holes)], [3, ["1"]]);
  const match = cloneDeep(/(?<x>b)/.exec("ab")!);
  assertEquals([match.index, match.groups!.x], [1, "b"]);
  assertEquals(cloneDeep(Object.assign(/a/g, { lastIndex: 3 })).lastIndex, 3);
  const error = new Error("x");
  assertEquals(cloneDeep(error).stack, error.stack);
  assertEquals(Object.keys(cloneDeep(error)), Object.keys(error));
  assertInstanceOf(cloneDeep(Buffer.from("a")), Buffer);
  const key = {};
  assertEquals(cloneDeep(new Map([[key, 1]])).get(key), 1);
});

Deno.test("cloneDeepWith copies private fields by its callback", () => {
  class Secret {
    #n: number;
    constructor(n: number) {
      this.#n = n;
    }
    get n() {
      return this.#n;
    }
  }
  const copySecret = (v: unknown) =>
    v instanceof Secret ? new Secret(v.n) : undefined;
  assertEquals(cloneDeepWith(new Secret(1), copySecret).n, 1);
  assertEquals(cloneDeepWith([{ s: new Secret(2) }], copySecret)[0].s.n, 2);
});

Deno.test("cloneDeepWith shows its callback each value, key and the root", () => {
  const root = { a: [1, null], b: new Map([["k", 2]]) };
  const seen = (copy: typeof cloneDeepWith) => {
    const calls: unknown[] = [];
    copy(root, (value, key, top) => void calls.push([value, key, top]));
    return calls;
  };
  assertEquals(seen(cloneDeepWith), seen(peer.cloneDeepWith));
});

Deno.test("deepFreeze freezes all that the data holds, in place", () => {
  const key = {}, member = {}, cause = {};
  const data = cycle({
    list: [{}],
    map: new Map([[key, new Set([member])]]),
    error: new Error("x", { cause }),
    url: new URL("https://example.com"),
  });
  assertStrictEquals(deepFreeze(data), data);
  assert([data, data.list[0], key, member, cause].every(Object.isFrozen));
  assertEquals(data.url.searchParams.size, 0);
  assertThrows(() => data.list.push(1), TypeError);
  assertEquals(deepFreeze(1), 1);
});

Deno.test("deepFreeze leaves what freezing would break, and calls no getter", () => {
  const spared = [Uint8Array.of(1), /a/g, /a/y, Point.prototype, Math];
  spared.push(...OPAQUE.map((make) => make() as never));
  deepFreeze({
    spared,
    get trap() {
      throw new Error("Read");
    },
  });
  assertEquals(spared.filter(Object.isFrozen), []);
});
