// deno-lint-ignore-file no-explicit-any
import { fc } from "./property.ts";

export const DEPTH = 100_000;

/** Wraps `leaf` in `depth` levels, by default `{ next }`. */
export function nest(
  leaf: unknown,
  wrap: (inner: any) => unknown = (next) => ({ next }),
  depth = DEPTH,
): any {
  for (let i = 0; i < depth; i++) leaf = wrap(leaf);
  return leaf;
}

/** An object that holds itself. */
export function cycle(fields: object = {}): any {
  const object: any = { ...fields };
  object.self = object;
  return object;
}

const key = fc.constantFrom("a", "b", "c", "d", "0");
const leaf = fc.constantFrom<unknown>(
  0,
  1,
  NaN,
  "",
  "x",
  true,
  null,
  undefined,
);

/** Small trees of plain objects and arrays, alike enough to overlap often. */
export const { tree, record } = fc.letrec<{ tree: any; record: any }>((
  tie,
) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie("tree"), { maxLength: 3 }),
    tie("record"),
  ),
  record: fc.dictionary(key, tie("tree"), { noNullPrototype: true }),
}));

export class Point {
  constructor(public x: unknown) {}
  double() {
    return (this.x as number) * 2;
  }
}

/** For each kind of object with content: a maker of one that holds `n`. */
export const KINDS: Record<string, (n: number) => any> = {
  "plain object": (n) => ({ a: { n } }),
  "object with no prototype": (n) => Object.assign(Object.create(null), { n }),
  "symbol key": (n) => ({ [Symbol.for("key")]: [n] }),
  array: (n) => [[n]],
  "array subclass": (n) => Row.from([{ n }]),
  instance: (n) => new Point([n]),
  Date: (n) => new Date(n),
  RegExp: (n) => new RegExp(`a{${n}}`, "g"),
  Map: (n) => new Map([["k", { n }]]),
  "Map with an object key": (n) => new Map([[{ n }, "v"]]),
  Set: (n) => new Set([1, { n }]),
  Error: (n) => new RangeError(`${n}`),
  "Error's cause": (n) => new Error("x", { cause: { n } }),
  "Error's property": (n) => Object.assign(new Error("x"), { code: [n] }),
  AggregateError: (n) => new AggregateError([{ n }], "x"),
  DOMException: (n) => new DOMException(`${n}`, "AbortError"),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(9, n).buffer, 1),
  Float64Array: (n) => Float64Array.of(n, NaN),
  BigInt64Array: (n) => BigInt64Array.of(BigInt(n)),
  Number: (n) => Object(n),
  String: (n) => Object(`${n}`),
  BigInt: (n) => Object(BigInt(n)),
  URL: (n) => new URL(`https://example.com/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ n: `${n}` }),
};

class Row extends Array {}

/** Makers of objects that have no readable content. */
export const OPAQUE: (() => object)[] = [
  () => () => {},
  () => Promise.resolve(),
  () => new WeakMap(),
  () => new WeakSet(),
  () => new Blob(["x"]),
];
