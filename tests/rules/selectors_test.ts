// Every function that reads something from each item, held to the one rule.

// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertThrows } from "@std/assert";
import * as t from "@scope/toolkit";
import * as map from "@scope/toolkit/map";
import * as set from "@scope/toolkit/set";

type Call = (items: any, selector: any) => unknown;

const toMap = (items: unknown[]) => new Map(items.entries());
const pair = (a: unknown, b: unknown) => [a, b];
const asIs = (...names: string[]) =>
  Object.fromEntries<Call>(names.map((name) => [name, Reflect.get(t, name)]));

const REFUSE_A_NUMBER: Record<string, Call> = {
  ...asIs("chunkBy", "countBy", "groupBy", "keyBy", "maxBy", "minBy", "uniqBy"),
  ...asIs("meanBy", "medianBy", "sumBy"),
  differenceBy: (xs, s) => t.differenceBy(xs, xs.slice(0, 1), s),
  intersectionBy: (xs, s) => t.intersectionBy(xs, xs.slice(1), s),
  unionBy: (xs, s) => t.unionBy(xs.slice(1), xs, s),
  xorBy: (xs, s) => t.xorBy(xs.slice(0, 2), xs.slice(2), s),
  "map countBy": (xs, s) => map.countBy(toMap(xs), s),
  "map keyBy": (xs, s) => map.keyBy(toMap(xs), s),
  "set countBy": (xs, s) => set.countBy(new Set(xs), s),
  "set keyBy": (xs, s) => set.keyBy(new Set(xs), s),
};

const TAKE_A_NUMBER: Record<string, Call> = {
  ...asIs("modeBy", "sortByLocale"),
  innerJoin: (xs, s) => t.innerJoin(xs, xs, s, s, pair),
  leftJoin: (xs, s) => t.leftJoin(xs, xs.slice(2), s, s, pair),
  orderBy: (xs, s) => t.orderBy(xs, [s], "desc"),
  sortBy: (xs, s) => t.sortBy(xs, [s]),
  sortByOrder: (xs, s) => t.sortByOrder(xs, [1, 3], s),
  sortedIndexBy: (xs, s) => t.sortedIndexBy(xs.slice(1), xs[0], s),
  sortedLastIndexBy: (xs, s) => t.sortedLastIndexBy(xs.slice(1), xs[0], s),
  takeFirstBy: (xs, s) => t.takeFirstBy(xs, 2, [s]),
  toObject: (xs, s) => t.toObject(xs, s, s),
};

const VALUES = [2, 1, 2, 3];
const SYMBOL = Symbol("n");

class Getter {
  constructor(readonly hidden: number) {}
  get n() {
    return this.hidden;
  }
  get "n.kg"() {
    return this.hidden;
  }
}

/** A selector, and how to make an item from which it reads `n`. */
const FORMS: [selector: unknown, make: (n: number) => unknown][] = [
  ["n", (n) => ({ n })],
  ["n", (n) => new Getter(n)],
  ["n.kg", (n) => new Getter(n)],
  ["length", (n) => "x".repeat(n)],
  ["a.b", (n) => ({ a: { b: n } })],
  ["a.b", (n) => ({ "a.b": n, a: { b: 0 } })],
  ["a[1]['b.c']", (n) => ({ a: [0, { "b.c": n }] })],
  ["size [", (n) => ({ "size [": n })],
  ["", (n) => ({ "": n })],
  ["constructor", (n) => ({ constructor: n })],
  ["__proto__", (n) => ({ ["__proto__"]: n })],
  ["0", (n) => [n]],
  [[0], (n) => [n]],
  [["a", SYMBOL], (n) => ({ a: { [SYMBOL]: n } })],
  [SYMBOL, (n) => ({ [SYMBOL]: n })],
];

Deno.test("the table of selectors has every …By of array and math", () => {
  const listed = { ...REFUSE_A_NUMBER, ...TAKE_A_NUMBER };
  const others = Object.keys(t).filter((name) =>
    name.endsWith("By") && !(name in listed)
  );
  // These take a test of each property of an object.
  assertEquals(others.sort(), ["omitBy", "pickBy"]);
});

for (
  const [name, call] of Object.entries({ ...REFUSE_A_NUMBER, ...TAKE_A_NUMBER })
) {
  Deno.test(`${name} reads by a key or a path as by a function`, () => {
    for (const [selector, make] of FORMS) {
      const items = VALUES.map(make);
      const read = (item: unknown) => VALUES[items.indexOf(item)];
      assertEquals(call(items, selector), call(items, read));
    }
    for (const bad of [null, true, {}]) {
      assertThrows(() => call([], bad), TypeError, "a function");
    }
  });
}

Deno.test("a bare number is an index, or is refused with the way to write one", () => {
  const items = VALUES.map((n) => [n]);
  for (const call of Object.values(TAKE_A_NUMBER)) {
    assertEquals(call(items, 0), call(items, "0"));
  }
  for (const call of Object.values(REFUSE_A_NUMBER)) {
    assertThrows(
      () => call(items, 0),
      TypeError,
      'an index is written "0" or [0]',
    );
  }
});

Deno.test("a selector finds nothing in a missing item, or in what all objects share", () => {
  const items: any[] = [null, undefined, {}, 1];
  for (const selector of ["a", "a.b", "constructor", "__proto__", "toString"]) {
    assertEquals(t.countBy(items, selector), { undefined: 4 });
  }
});

Deno.test("grouping and sorting read any iterable once, but refuse a string", () => {
  const { orderBy, sortBy, sortByOrder, takeFirstBy } = TAKE_A_NUMBER;
  const calls = {
    ...asIs("countBy", "groupBy", "keyBy", "maxBy", "minBy", "partition"),
    ...asIs("sortByLocale", "uniq", "uniqBy"),
    ...{ orderBy, sortBy, sortByOrder, takeFirstBy },
  };
  const isOdd = (n: number) => n % 2;
  for (const [name, call] of Object.entries(calls)) {
    assertEquals(call(VALUES.values(), isOdd), call(VALUES, isOdd), name);
    assertThrows(() => call("12", isOdd), TypeError, "but a string");
  }
  assertEquals(t.groupBy(new Set("ab"), (_, i, all) => all.length - i), {
    1: ["b"],
    2: ["a"],
  });
});
