// The arguments that the differential test draws from: ordinary and odd.
// deno-lint-ignore-file no-explicit-any no-sparse-arrays
import { Buffer } from "node:buffer";
import { foreign } from "../../_support/realm.ts";
import type { Gen } from "./draw.ts";

/** One of the given primitives. */
export const oneOf = (...values: unknown[]): Gen => (d) => d.pick(values);
/** A value from one of the given generators. */
export const either = (...gens: Gen[]): Gen => (d) => d.pick(gens)(d);
export const arrayOf = (gen: Gen, max?: number): Gen => (d) => d.list(gen, max);

export const SYMBOL = Symbol("s");
const other = foreign(`{
  array: () => [3, 1, 2], object: () => ({ a: 1, b: { c: 2 } }), date: () => new Date(5),
  map: () => new Map([["a", 1]]), set: () => new Set([1]), regexp: () => /a/g,
  error: () => new TypeError("planted"), boxed: () => Object(2), typed: () => new Uint8Array([1, 2]),
}`);

export class Point {
  a = 1;
  b = { c: 2 };
  sum() {
    return this.a + this.b.c;
  }
}

export function toArguments(..._values: unknown[]): IArguments {
  return arguments;
}

export const small: Gen = (d) => d.int(9) - 2;
export const number = either(
  small,
  small,
  oneOf(0, -0, 1.5, -2.5, 4.006, NaN, Infinity, -Infinity, 40),
);
export const text = oneOf(
  "",
  "a",
  "b",
  "abc",
  "a.b",
  "0",
  "2",
  "-1.5",
  " 3 ",
  "0x1f",
  "fooBar",
  "Foo bar-baz",
  "déjà vu",
  "a😀b",
  "👨‍👩‍👧 e\u0301",
  "<a & b>",
);
export const nullish = oneOf(null, undefined);
export const primitive = either(
  number,
  number,
  text,
  nullish,
  oneOf(true, false, SYMBOL),
);
export const key = either(
  oneOf("a", "a", "b", "c", "n", "length"),
  oneOf("a", "b", 0, 1, "1", -0, "", "x.y", SYMBOL),
);
export const path = either(
  key,
  oneOf("b.c", "a.b", "a[0]", "b[1].c", "[0].a", "a..b", "b['c']"),
  arrayOf(key, 3),
);

/** Records of one shape, so that keys repeat and shorthands hit. */
export const record: Gen = (d) => ({
  a: d.int(3),
  b: { c: d.int(3) },
  n: d.pick(["x", "y", "Z", undefined, null]),
});

const nested = (depth: number): Gen => (d) => {
  const inner = depth ? nested(depth - 1) : primitive;
  return d.pick<Gen>([
    primitive,
    arrayOf(inner, 3),
    () => Object.fromEntries(d.list(() => [key(d), inner(d)], 4)),
  ])(d);
};
/** Primitives, arrays and plain objects, nested. */
export const data = nested(2);

export const builtin = either(
  (d) => new Date(d.pick([0, 5, NaN])),
  (d) => new RegExp("a", d.pick(["", "g"])),
  (d) => new Map(d.list(() => [primitive(d), data(d)], 2)),
  (d) => new Set(d.list(data, 3)),
  (d) => Object(d.pick([0, 2, NaN, "ab", false, SYMBOL])),
  (d) => new Uint8Array(d.list(small, 3)),
  (d) => new Float64Array(d.list(number, 3)),
  (d) => new Uint8Array(d.list(small, 3)).buffer,
  (d) => new DataView(new Uint8Array(d.list(small, 3)).buffer),
  (d) => Buffer.alloc(d.int(3), 7),
  () => new Error("planted"),
  () => new WeakMap(),
  (d) => other[d.pick(Object.keys(other))](),
);

export const oddObject = either(
  () => new Point(),
  (d) => Object.assign(Object.create({ c: 3, n: "up" }), { a: small(d) }),
  (d) => Object.assign(Object.create(null), record(d)),
  (d) => ({ length: d.pick([-1, 1.5, "2", 0]), 0: "p", a: 1 }),
  (d) => ({ constructor: d.int(2), toString: 1, a: 2 }),
  () => ({ valueOf: () => 2 }),
  (d) => ({ "a.b": 1, a: { b: 2 }, [SYMBOL]: small(d) }),
  (d) => Object.freeze(record(d)),
  (d) => {
    const cycle = record(d);
    cycle.b.c = cycle;
    return cycle;
  },
);
export const object = either(
  record,
  (d) => ({ a: data(d), b: data(d), c: data(d) }),
  (d) => ({ x: record(d), y: record(d), z: record(d) }),
  oddObject,
);

export const array = either(
  arrayOf(small),
  arrayOf(record),
  arrayOf(primitive),
  arrayOf(data, 4),
  arrayOf(arrayOf(small, 3), 4),
  (d) => [small(d), , small(d), ,],
);
/** Mostly arrays, and also what only looks like one. */
export const list = either(
  array,
  array,
  array,
  either(
    (d) => toArguments(...d.list(small)),
    (d) => ({ 0: record(d), 1: small(d), length: 3 }),
    (d) => Object.assign(d.list(small), { a: 1 }),
    text,
  ),
);
export const collection = either(list, list, object);

/** A function whose calls are logged. It gives a result for any arguments. */
export const callback: Gen = (d) => {
  let calls = 0;
  return d.watch(d.pick<(...args: any[]) => unknown>([
    (value) => value,
    (value) => value?.a,
    (value) => typeof value === "number" ? value % 2 : typeof value,
    (value) => typeof value === "number" && value > 1,
    (_, second) => second,
    (a, b) => a === b,
    (...args) => args.slice(0, 2),
    () => calls++ < 2,
    () => undefined,
    () => true,
    () => {
      if (calls++ === 1) throw new RangeError("planted");
      return 1;
    },
  ]));
};
export const shorthand = either(
  key,
  path,
  nullish,
  (d) => [d.pick(["a", "b.c", ["b", "c"]]), d.int(3)],
  (d) =>
    d.pick([
      { a: d.int(3) },
      { b: { c: d.int(3) } },
      { a: 1, n: undefined },
      {},
    ]),
);
export const iteratee = either(callback, shorthand);

export const anything = either(
  primitive,
  primitive,
  data,
  list,
  object,
  builtin,
  callback,
);
