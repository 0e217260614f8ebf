// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import { Buffer } from "node:buffer";
import * as peer from "es-toolkit";
import { cloneDeep, cloneDeepWith } from "@scope/toolkit/object";
import { cycle, nest } from "../_support/data.ts";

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

Deno.test("cloneDeep copies a sparse array by its items, not its length", () => {
  const sparse = Object.assign([] as object[], { 4e9: { n: 1 } });
  for (const copy of [cloneDeep(sparse), cloneDeepWith(sparse, () => {})]) {
    assertEquals([copy.length, Object.keys(copy)], [4e9 + 1, ["4000000000"]]);
    assert(copy[4e9] !== sparse[4e9] && copy[4e9].n === 1);
  }
});

Deno.test("cloneDeep keeps a buffer resizable", () => {
  const options = { maxByteLength: 8 };
  const buffer = Reflect.construct(ArrayBuffer, [2, options]);
  new Uint8Array(buffer).set([1, 2]);
  for (
    const copy of [cloneDeep(buffer), cloneDeep(new DataView(buffer)).buffer]
  ) {
    copy.resize(3);
    assertEquals([...new Uint8Array(copy), copy.maxByteLength], [1, 2, 0, 8]);
  }
  assertEquals(buffer.byteLength, 2);
  const shared = cloneDeep(Reflect.construct(SharedArrayBuffer, [2, options]));
  assert(
    shared instanceof SharedArrayBuffer && Reflect.get(shared, "growable"),
  );
});

Deno.test("cloneDeep keeps the order and the class of a Map or a Set", () => {
  class Counted extends Map<unknown, unknown> {
    writes = 0;
    override set(key: unknown, value: unknown) {
      this.writes++;
      return super.set(key, value);
    }
  }
  const key = { id: 1 };
  const map = new Counted().set(1, [1]).set(key, 2).set(3, { key });
  const copy = cloneDeep(map);
  assertEquals([[...copy], copy.writes], [[...map], 3]);
  assert(copy instanceof Counted && !copy.has(key));
  assertEquals([...cloneDeep(new Set([1, [2], 3, [4]]))], [1, [2], 3, [4]]);
});

Deno.test("cloneDeepWith asks in the order of a recursion, at any depth", () => {
  const depth = 5000;
  const data = nest(0, (next) => [new Map([[0, { next }]]), "after"], depth);
  const asked: unknown[] = [];
  cloneDeepWith(data, (value) => {
    if (typeof value !== "object") asked.push(value);
  });
  assertEquals(asked, [0, ...new Array(depth).fill("after")]);
});
