// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { deepStrictEqual } from "node:assert";
import * as peer from "es-toolkit";
import * as ours from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

const value = fc.oneof(
  fc.integer({ min: -4, max: 25 }),
  fc.constantFrom(NaN, -0, null, undefined, "", "1", "a", false, {}, []),
);
// Long enough to reach both the scanning and the hashing paths.
const list = fc.array(value, { maxLength: 40, size: "max" });
const short = fc.array(value, { maxLength: 5 });
const numbers = fc.array(
  fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double()),
);
const nested = fc.array(
  fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      value,
      fc.array(tie("node"), { maxLength: 3 }),
    ),
  })).node,
);
const count = fc.integer({ min: -5, max: 45 });
const optional = (arbitrary: fc.Arbitrary<unknown>) =>
  fc.option(arbitrary, { nil: undefined });
const depth = optional(fc.constantFrom(-1, 0, 1, 1.5, 2, 3, Infinity));
const key = fc.constantFrom<unknown>(
  (x: any) => x,
  (x: any) => typeof x,
  (x: any) => x % 3,
);
const indexed = fc.constantFrom<unknown>(
  (x: any) => `${x}`,
  (_: any, i: number) => i % 3,
  (_: any, i: number, all: any[]) => all.length - i > 2,
);
const test = fc.constantFrom<unknown>(
  (x: any) => !!x,
  () => true,
  (_: any, i: number, all: any[]) => i < all.length - 2,
  (_: any, i: number) => i > 1,
);
const equal = fc.constantFrom<unknown>(
  Object.is,
  (a: any, b: any) => typeof a === typeof b,
  (a: any, b: any) => a < b,
);
const collect = fc.constant((...args: unknown[]) => args);
const rows = fc.array(
  fc.record({
    a: fc.nat(3),
    b: fc.string({ maxLength: 1 }),
    c: fc.date({ noInvalidDate: true }),
  }),
  { maxLength: 60, size: "max" },
);
const criteria = fc.array(
  fc.constantFrom<unknown>("a", "b", "c", (row: any) => -row.a),
  { maxLength: 3 },
);
const size = fc.integer({ min: 1, max: 6 });

const ARGUMENTS: Record<string, fc.Arbitrary<unknown>[]> = {
  at: [list, fc.array(fc.oneof(count, fc.constantFrom(1.5, -1.5)))],
  cartesianProduct: [short, short, short],
  chunkBy: [list, key],
  combinations: [fc.array(value, { maxLength: 8 }), fc.nat(9)],
  compact: [list],
  countBy: [list, indexed],
  difference: [list, list],
  differenceBy: [list, list, key],
  differenceWith: [list, short, equal],
  drop: [list, count],
  dropRight: [list, count],
  dropRightWhile: [list, test],
  dropWhile: [list, test],
  fill: [list, value, optional(count), optional(count)],
  flatMap: [nested, fc.constant((x: any, i: number) => [x, [i]]), depth],
  flatMapDeep: [nested, fc.constant((x: any, i: number) => [x, [i]])],
  flatten: [nested, depth],
  flattenDeep: [nested],
  groupBy: [list, indexed],
  head: [short],
  initial: [short],
  intersection: [list, list],
  intersectionBy: [list, list, key],
  intersectionWith: [list, short, equal],
  isSubset: [list, short],
  isSubsetWith: [list, short, equal],
  keyBy: [list, indexed],
  last: [short],
  maxBy: [numbers, key.filter((f: any) => f(1) === 1)],
  minBy: [numbers, key.filter((f: any) => f(1) === 1)],
  orderBy: [
    rows,
    criteria,
    fc.array(fc.constantFrom("asc", "desc"), { minLength: 1, maxLength: 3 }),
  ],
  partition: [list, test],
  pull: [list, list],
  pullAt: [list, fc.array(fc.nat(45))],
  remove: [list, test],
  sortBy: [rows, criteria],
  tail: [short],
  take: [list, optional(count)],
  takeRight: [list, optional(count)],
  takeRightWhile: [list, test],
  takeWhile: [list, test],
  toFilled: [list, value, optional(count), optional(count)],
  union: [list, list],
  unionBy: [list, list, key],
  unionWith: [list, list, equal],
  uniq: [list],
  uniqBy: [list, fc.oneof(key, indexed)],
  uniqWith: [list, equal],
  unzip: [fc.array(short)],
  unzipWith: [fc.array(short), collect],
  windowed: [
    list,
    size,
    optional(size),
    optional(fc.record({ partialWindows: fc.boolean() })),
  ],
  without: [list, value, value],
  xor: [list, list],
  xorBy: [list, short, key],
  xorWith: [short, short, equal],
  zip: [short, short],
  zipObject: [
    fc.array(fc.constantFrom<unknown>("a", "b", 1, "toString")),
    short,
  ],
  zipWith: [short, short, collect],
};

function compare(name: string, args: fc.Arbitrary<unknown>[]) {
  check(fc.property(fc.tuple(...args), (values) => {
    // Each side gets its own arrays, so that changes to them are compared too.
    const run = (library: any) => {
      const copies = values.map((v) => Array.isArray(v) ? [...v] : v);
      return [library[name](...copies), copies];
    };
    deepStrictEqual(run(ours), run(peer));
  }));
}

for (const [name, args] of Object.entries(ARGUMENTS)) {
  Deno.test(`${name} agrees with es-toolkit`, () => compare(name, args));
}

Deno.test("variadic functions agree with es-toolkit on any number of arrays", () => {
  for (const n of [0, 1, 2, 3, 5]) {
    const arrays = Array(n).fill(fc.array(value, { maxLength: 3 }));
    compare("zip", arrays);
    compare("cartesianProduct", arrays);
    if (n) compare("zipWith", [...arrays, collect]);
  }
});

Deno.test("forEachRight makes the calls that es-toolkit makes", () => {
  check(fc.property(list, (items) => {
    const [mine, theirs]: unknown[][] = [[], []];
    ours.forEachRight(items, (...args) => mine.push(args));
    peer.forEachRight(items, (...args) => void theirs.push(args));
    assertEquals(mine, theirs);
  }));
});
