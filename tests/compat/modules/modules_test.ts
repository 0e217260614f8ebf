// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals } from "@std/assert";
import lodash from "lodash";
import * as es from "lodash-es";
// From the source, as the modules are: on Node and Bun the package is another copy.
import _, * as compat from "../../../compat/mod.ts";
import * as fpCategories from "../../../compat/fp/modules/mod.ts";
import * as categories from "../../../compat/modules/categories.ts";
import * as privates from "../../../compat/modules/private.ts";
import { withProperty } from "../../_support/replace.ts";
import { snapshot } from "../_differential/snapshot.ts";

const load = async (path: string) =>
  (await import(`lodash/${path}.js`)).default;
const list = (...args: unknown[]) => args;

Deno.test("each category has the members of lodash's", async () => {
  for (const [prefix, ours] of [["", categories], ["fp/", fpCategories]]) {
    for (const [name, members] of Object.entries<any>(ours)) {
      const path = prefix + (name === "func" ? "function" : name);
      const defined = Object.keys(members).filter((key) => members[key]);
      assertEquals(defined.sort(), Object.keys(await load(path)).sort(), path);
    }
  }
  assertStrictEquals(categories.array.chunk, compat.chunk);
  assertEquals(fpCategories.array.chunk(2)([1, 2, 3]), [[1, 2], [3]]);
});

Deno.test("compat has every named export of lodash-es, on _ too", () => {
  for (const name of Object.keys(es).filter((name) => name !== "default")) {
    assertEquals(typeof (compat as any)[name], typeof (es as any)[name], name);
    assertStrictEquals((_ as any)[name], (compat as any)[name], name);
  }
});

Deno.test("a wrapper's methods work as functions", () => {
  const [actual, expected] = [compat, es].map((lib: any) => {
    const wrap = () => lib.wrapperLodash([1, 2, 3]).map((n: number) => n * 2);
    return snapshot([
      ["value", "valueOf", "toJSON", "wrapperValue", "commit", "next"]
        .map((name) => lib[name].call(wrap())),
      lib.plant.call(wrap(), [5]),
      lib.wrapperAt.call(wrap(), 0, 2),
      lib.wrapperChain.call(wrap()).sum(),
      lib.wrapperReverse.call(wrap()),
      [...lib.toIterator.call(wrap())],
    ]);
  });
  assertEquals(actual, expected);
});

Deno.test("_ itself still converts as a function does", () => {
  for (const lib of [_, lodash] as any[]) {
    assertStrictEquals(lib.valueOf(), lib);
    assertEquals(JSON.stringify({ lib }), "{}");
  }
});

const paths = ["a", "a.b", "a[0].b", ".a", "", ["a", 0]];
const tags = [null, undefined, 1, [], new Map(), { [Symbol.toStringTag]: "x" }];
const isOdd = (n: number) => n % 2 === 1;

/** Each private module that is a function, used as its importers use it. */
const USES: Record<string, (fn: any) => unknown> = {
  _apply: (fn) => fn(list, null, [1, 2]),
  _arrayEach: (fn) => visits(fn, [1, 2, 3]),
  _arrayEachRight: (fn) => visits(fn, [1, 2, 3]),
  _arrayEvery: (fn) => [fn([1, 3], isOdd), fn([1, 2], isOdd), fn(null, isOdd)],
  _arrayFilter: (fn) => [fn([1, 2, 3], isOdd), fn(null, isOdd)],
  _arrayIncludes: (fn) => [fn([NaN], NaN), fn([1], 2), fn(null, 1)],
  _arrayMap: (fn) => [fn([1, 2], list), fn("ab", list), fn(null, list)],
  _arrayPush: (fn) => fn([1], { 0: 2, 1: 3, length: 2 }),
  _arrayReduce: (fn) => fn([1, 2], list, 0),
  _arrayShuffle: (fn) => fn([3, 1, 2]).sort(),
  _arraySome: (fn) => [fn([2, 3], isOdd), fn([2], isOdd)],
  _baseAssign: (fn) => fn({ a: 1 }, { b: 2 }),
  _baseClone: (
    fn,
  ) => [paths, fn({ paths }), fn({ paths }, 1), fn({ paths }, 4)],
  _baseEach: (fn) => visits(fn, { a: 1, b: 2, c: 3 }),
  _baseEvery: (fn) => [fn({ a: 1 }, isOdd), fn({ a: 2 }, isOdd)],
  _baseFilter: (fn) => fn({ a: 1, b: 2 }, isOdd),
  _baseFlatten: (fn) => [1, Infinity].map((depth) => fn([1, [2, [3]]], depth)),
  _baseForOwn: (fn) => [visits(fn, { a: 1, b: 2, c: 3 }), fn(null, list)],
  _baseGet: (fn) => paths.map((path) => fn({ a: [{ b: 1 }] }, path)),
  _baseGetTag: (fn) => tags.map((value) => fn(value)),
  _baseIndexOf: (fn) => [fn([1, NaN], NaN, 0), fn([1, 2, 1], 1, 1)],
  _baseIsEqual: (fn) => [fn({ a: [1] }, { a: [1] }), fn([1], [1, 2])],
  _baseIsNative: (fn) => [Map, list, {}, Math, 5].map((value) => fn(value)),
  _baseIteratee: (fn) =>
    ["a", null, { a: 1 }].map((each) => fn(each)({ a: 1 })),
  _baseKeys: (fn) => fn({ a: 1, b: 2 }),
  _baseMap: (fn) => fn({ a: 1 }, list),
  _baseNth: (fn) => [fn([1, 2], -1), fn([1, 2], 5)],
  _basePick: (fn) => fn({ a: { b: 1, c: 2 }, d: 3 }, ["a.b", "d"]),
  _baseProperty: (fn) => [{ "a.b": 1 }, { a: { b: 1 } }, null].map(fn("a.b")),
  _baseRandom: (fn) => fn(3, 3),
  _baseRange: (fn) => [fn(0, 5, 2), fn(0, 5, 2, true), fn(5, 0, 1)],
  _baseRest: (fn) => [fn((a: 1, b: 2) => [a, b])(1, 2, 3), fn(list, 1)(1, 2)],
  _baseSampleSize: (fn) => fn({ a: 1, b: 1, c: 1 }, 2),
  _baseSet: (fn) => [fn({}, "a[0].b", 1), fn({}, "a.0", 1, Object)],
  _baseShuffle: (fn) => fn({ a: 2, b: 1 }).sort(),
  _baseSlice: (fn) => [fn([1, 2, 3], 1, 2), fn([1, 2, 3], -1, 3)],
  _baseSome: (fn) => [fn({ a: 1 }, isOdd), fn({ a: 2 }, isOdd)],
  _baseSortBy: (fn) =>
    fn([{ value: 2 }, { value: 1 }], (a: any, b: any) => a.value - b.value),
  _baseTimes: (fn) => fn(2, list),
  _baseToString: (fn) =>
    [null, undefined, -0, [1, null]].map((each) => fn(each)),
  _baseUnset: (fn) => fn({ a: { b: 1 } }, "a.b"),
  _castPath: (fn) =>
    paths.map((path) => [[...fn(path)], [...fn(path, { "a.b": 1 })]]),
  _copyArray: (fn) => fn({ 0: 1, length: 2 }),
  _getPrototype: (fn) => [fn(1) === Number.prototype, fn(Object.create(null))],
  _getTag: (fn) => tags.map((value) => fn(value)),
  _getValue: (fn) => [fn({ a: 1 }, "a"), fn(null, "a")],
  _isIndex: (fn) => [fn("1"), fn(1, 1), fn(-1), fn("01")],
  _isIterateeCall: (fn) => [fn(1, 0, [1]), fn(2, 0, [1])],
  _isKey: (fn) =>
    [...paths, 1, null].map((path) => [fn(path), fn(path, { "a.b": 1 })]),
  _MapCache: (Cache) => new Cache([[1, 2]]).set(3, 4).get(1),
  _overRest: (fn) => [
    fn(list, 1, String)(1, 2, 3),
    fn((a: 1, b: 2) => [a, b], undefined, String)(1, 2, 3),
    fn(list, undefined, String)(1, 2),
  ],
  _SetCache: (Cache) => [1, 2, 3].map((n) => new Cache([1]).push(2).has(n)),
  _stringToPath: (fn) => paths.slice(0, -1).map((path) => fn(path)),
  _toKey: (fn) => [1, -0, null, [1, 2], Symbol.iterator].map((key) => fn(key)),
};

/** What a loop's callback sees, if it asks to stop at the value 2. */
function visits(loop: any, collection: unknown): unknown {
  const seen: unknown[] = [];
  const result = loop(collection, (...args: unknown[]) => {
    seen.push(args);
    return args[0] !== 2;
  });
  return [result, seen];
}

for (const [name, ours] of Object.entries(privates)) {
  Deno.test(`${name} does what lodash's module does`, async () => {
    const theirs = await load(name);
    const use = USES[name];
    if (use) assertEquals(snapshot(use(ours)), snapshot(use(theirs)));
    else assertStrictEquals(ours, theirs);
  });
}

Deno.test("_baseIsNative works where core-js is loaded", () => {
  const isNative = withProperty(
    globalThis as any,
    "__core-js_shared__",
    {},
    () => privates._baseIsNative(Map),
  );
  assertEquals(isNative, true);
});
