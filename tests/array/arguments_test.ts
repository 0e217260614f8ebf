// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as array from "@scope/toolkit/array";
import { foreign } from "../_support/realm.ts";

const library: Record<string, any> = array;
const f = () => 1;

Deno.test("every array function but castArray refuses what is not an array", () => {
  for (const name of Object.keys(array).filter((n) => n !== "castArray")) {
    const rest = name === "zipWith"
      ? [f]
      : name === "orderBy"
      ? [f, "asc"]
      : [[], f];
    assertThrows(
      () => library[name](null, ...rest),
      TypeError,
      "must be an array: got null",
    );
    assertThrows(
      () => library[name]("ab", ...rest),
      TypeError,
      'must be an array: got "ab"',
    );
  }
});

Deno.test("array functions refuse a bad callback even with no items", () => {
  for (
    const name
      of "chunkBy countBy dropRightWhile dropWhile flatMap flatMapDeep forEachRight groupBy keyBy maxBy minBy partition rank remove takeRightWhile takeWhile uniqBy uniqWith unzipWith zipWith"
        .split(" ")
  ) {
    assertThrows(
      () => library[name]([], 7),
      TypeError,
      "must be a function: got 7",
    );
  }
  for (
    const name
      of "differenceBy differenceWith intersectionBy intersectionWith isSubsetWith unionBy unionWith xorBy xorWith"
        .split(" ")
  ) {
    assertThrows(
      () => library[name]([], [], 7),
      TypeError,
      "must be a function: got 7",
    );
    assertThrows(
      () => library[name]([], 7, f),
      TypeError,
      "must be an array: got 7",
    );
  }
});

Deno.test("array functions name other bad arguments", () => {
  const cases: [string, unknown[], ErrorConstructor, string][] = [
    ["at", [[], ["0"]], TypeError, 'indices must be a number: got "0"'],
    ["pullAt", [[], [NaN]], RangeError, "indices must be a number: got NaN"],
    ["take", [[], NaN], RangeError, "count must be a number"],
    ["drop", [[]], TypeError, "count must be a number: got undefined"],
    ["fill", [[], 0, 0, null], TypeError, "end must be a number: got null"],
    ["flatten", [[], "2"], TypeError, "depth must be a number"],
    [
      "combinations",
      [[], -1],
      RangeError,
      "size must be a non-negative integer",
    ],
    [
      "sampleSize",
      [[1], 2],
      RangeError,
      "size must be at most the length of items, 1: got 2",
    ],
    ["windowed", [[], 1, 0], RangeError, "step must be a positive integer"],
    [
      "windowed",
      [[], 1, 1, { partialWindows: 1 }],
      TypeError,
      "partialWindows must be a boolean",
    ],
    [
      "sortBy",
      [[], null],
      TypeError,
      "criteria must be a key or a function: got null",
    ],
    ["sortBy", [[], ["a", false]], TypeError, "got false"],
    [
      "orderBy",
      [[]],
      TypeError,
      "criteria must be a key or a function: got undefined",
    ],
    [
      "orderBy",
      [[], f, ["DESC"]],
      RangeError,
      'orders must be "asc" or "desc": got "DESC"',
    ],
    ["sortedIndexBy", [[], 1], TypeError, "getKey must be"],
    [
      "sortByLocale",
      [[], f, { locale: "en_US" }],
      RangeError,
      'locale must be a language tag such as "en-US": got "en_US"',
    ],
    [
      "sortByLocale",
      [[], f, { numeric: "yes" }],
      TypeError,
      "numeric must be a boolean",
    ],
    [
      "sortByLocale",
      [[{}]],
      TypeError,
      "getText must be a string: got [object Object]",
    ],
    [
      "leftJoin",
      [[], [], "a", null, f],
      TypeError,
      "rightKey must be a function, a key or a path: got null",
    ],
    [
      "toObject",
      [[{}], "id", f],
      TypeError,
      "getKey must be a property name: got undefined",
    ],
    ["buildTree", [[], { id: f }], TypeError, "id must be a property name"],
    ["buildTree", [[null]], TypeError, "items must be an object: got null"],
    [
      "flattenTree",
      [[{ children: "ab" }]],
      TypeError,
      '"children" must be an array: got "ab"',
    ],
  ];
  for (const [name, args, type, message] of cases) {
    assertThrows(() => library[name](...args), type, message);
  }
});

Deno.test("array functions refuse to generate over 50 million elements", () => {
  const n = (length: number) => Array(length).fill(0);
  const never = () => assert(false, "no work may start");
  for (
    const call of [
      () => array.combinations(n(100), 50),
      () => array.combinations(n(5000), 2500),
      () => array.combinations(n(10_000), 9999),
      () => array.cartesianProduct(n(5001), n(5000)),
      () => array.cartesianProduct(...Array(2000).fill([1, 2])),
      () => array.windowed(n(20_000), 10_000),
      () => array.windowed(n(10_000), 1e9, 1, { partialWindows: true }),
      () => array.unzip([n(10_000), ...Array(10_000).fill([])]),
      () => array.leftJoin(n(10_000), n(10_000), f, f, never),
    ]
  ) assertThrows(call, RangeError, "at most 50 million");
  assertEquals(array.cartesianProduct(...Array(2000).fill([1, 2]), []), []);
  assertEquals(array.combinations(n(200), 199).length, 200);
  assertEquals(array.windowed([1, 2], 1e9, 1, { partialWindows: true }), [[
    1,
    2,
  ], [2]]);
});

Deno.test("array functions take arrays from another realm", () => {
  assertEquals(array.flattenDeep(foreign("[1, [2, [3]]]")), [1, 2, 3]);
  assertEquals(array.sortBy([{ a: 2 }, { a: 1 }], foreign("['a']")), [
    { a: 1 },
    { a: 2 },
  ]);
});
