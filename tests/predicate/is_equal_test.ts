// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import * as peer from "es-toolkit";
import { isEqual, isEqualWith } from "@scope/toolkit/predicate";
import { cycle, KINDS, nest, OPAQUE, Point, tree } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";

function assertVerdict(a: unknown, b: unknown, verdict: boolean, msg?: string) {
  assertEquals(
    [isEqual(a, b), isEqual(b, a), isEqualWith(a, b, () => undefined)],
    [verdict, verdict, verdict],
    msg,
  );
}

Deno.test("isEqual gives es-toolkit's verdict on plain data", () => {
  check(
    fc.property(tree, tree, (a, b) => {
      assertVerdict(a, b, peer.isEqual(a, b));
      assertVerdict(a, structuredClone(a), true);
    }),
    2000,
  );
});

Deno.test("every kind is compared by content, and equals no other kind", () => {
  for (const [name, make] of Object.entries(KINDS)) {
    assertVerdict(make(1), make(1), true, name);
    assertVerdict(make(1), make(2), false, name);
    const members = (...ns: number[]) => new Set(ns.map(make));
    assertVerdict(members(1, 2, 3), members(3, 1, 2), true, name);
    assertVerdict(members(1, 2, 2), members(1, 1, 2), false, name);
    for (const [other, makeOther] of Object.entries(KINDS)) {
      if (other === name) continue;
      assertVerdict(make(1), makeOther(1), false, `${name}, ${other}`);
    }
  }
});

Deno.test("what has no readable content is compared by reference", () => {
  for (const make of OPAQUE) {
    const value = make();
    assertVerdict([value], [value], true);
    assertVerdict([value], [make()], false);
  }
});

Deno.test("isEqual's cases from the field", () => {
  const map = () => new Map([[{ id: 7 }, "v"]]);
  assertVerdict(map(), map(), true);
  assertVerdict(new Error("x"), new Error("y"), false);
  assertVerdict(Object.assign(Object.create(null), { q: 1 }), { q: 1 }, true);
});

Deno.test("isEqual at the edges", () => {
  const rows: [unknown, unknown, boolean][] = [
    [0, -0, true],
    [NaN, NaN, true],
    [Object(1), 1, true],
    [new Date(NaN), new Date(NaN), true],
    [null, undefined, false],
    [null, {}, false],
    [[], {}, false],
    [new Array(1), [undefined], true],
    [{ a: undefined }, {}, false],
    [{ a: undefined }, { b: undefined }, false],
    [{ a: 1, b: 2 }, { b: 2, a: 1 }, true],
    [{ toString: Object.prototype.toString }, { a: 1 }, false],
    [{ constructor: 1 }, { constructor: 1 }, true],
    [{}, { [Symbol.for("s")]: 1 }, false],
    [Object.defineProperty({}, Symbol.for("s"), { value: 1 }), {}, true],
    [Object.defineProperty({ b: 1 }, "a", { value: 1 }), { a: 1 }, false],
    [new Point(1), { x: 1 }, false],
    [/a/g, /a/i, false],
    [new Error("x"), new TypeError("x"), false],
    [Buffer.from([1]), Uint8Array.of(1), false],
    [new Set([1]), new Set([1, 2]), false],
    [new Set([1]), new Set([2]), false],
    [new Map([[1, undefined]]), new Map([[2, undefined]]), false],
  ];
  rows.forEach(([a, b, verdict], i) => assertVerdict(a, b, verdict, `${i}`));
});

Deno.test("equal object keys of a Map are paired by their values", () => {
  const [p, q] = [{}, {}];
  assertVerdict(new Map([[p, 1], [q, 2]]), new Map([[p, 2], [q, 1]]), true);
  assertVerdict(new Map([[p, 1], [q, 1]]), new Map([[p, 2], [q, 1]]), false);
});

Deno.test("isEqual takes any depth, in any container", () => {
  const wraps = [
    (next: unknown) => ({ next }),
    (next: unknown) => [next],
    (next: unknown) => new Set([next]),
    (next: unknown) => new Map([[0, next]]),
  ];
  for (const wrap of wraps) {
    assertVerdict(nest(1, wrap, 20_000), nest(1, wrap, 20_000), true);
    assertVerdict(nest(1, wrap, 20_000), nest(2, wrap, 20_000), false);
  }
});

Deno.test("cycles are equal when they unfold alike", () => {
  assertVerdict(cycle({ n: 1 }), { n: 1, self: cycle({ n: 1 }) }, true);
  assertVerdict(cycle({ n: 1 }), { n: 1, self: cycle({ n: 2 }) }, false);
  const ring = (n: number) => {
    const set = new Set<unknown>();
    return set.add({ set, n: 0 }).add({ set, n });
  };
  assertVerdict(ring(1), ring(1), true);
  assertVerdict(ring(1), ring(2), false);
});

Deno.test("data that repeats at every level is compared once", () => {
  const pair = (next: unknown) => [next, next];
  assertVerdict(nest(1, pair, 200), nest(1, pair, 200), true);
  const twins = (next: unknown) => new Set([[next], [next]]);
  assertVerdict(nest(1, twins, 60), nest(1, twins, 60), true);
  assertVerdict(nest(1, twins, 60), nest(2, twins, 60), false);
});

Deno.test("Sets of objects are matched without trying every pair", () => {
  let reads = 0;
  const members = Array.from({ length: 2000 }, (_, n) => n);
  const counted = (n: number) => ({
    get n() {
      return reads++, n;
    },
  });
  const left = new Set(members.map(counted));
  assert(isEqual(left, new Set(members.reverse().map(counted))));
  assert(reads < 10 * members.length, `${reads} reads`);
});

Deno.test("isEqualWith shows its callback what es-toolkit's does", () => {
  const a = { list: [1, { n: 2 }], map: new Map([["k", 3]]) };
  const seen = (compare: typeof isEqualWith) => {
    const calls: unknown[] = [];
    compare(a, structuredClone(a), (x, y, key, xParent, yParent) => {
      calls.push([x, y, key, xParent, yParent]);
    });
    return calls;
  };
  assertEquals(seen(isEqualWith), seen(peer.isEqualWith));
});

Deno.test("isEqualWith finds a pairing where the first match is the wrong one", () => {
  const near = (x: any, y: any) =>
    typeof x === "number" ? Math.abs(x - y) <= 1 : undefined;
  assert(isEqualWith(1, 2, near));
  assert(isEqualWith(new Set([2, 1]), new Set([1, 3]), near));
  assert(!isEqualWith(new Set([1, 0]), new Set([1, 3]), near));
  assertThrows(() => isEqualWith(1, 1, 1 as any), TypeError, "areValuesEqual");
});

Deno.test("an object that only inherits from Date is compared by its properties", () => {
  const heir = (n: number) =>
    Object.assign(Object.create(Date.prototype), { n });
  assert(isEqual(heir(1), heir(1)));
  assert(!isEqual(heir(1), heir(2)));
  assert(!isEqual(heir(1), new Date(1)));
});
