// deno-lint-ignore-file no-explicit-any
import { each, type Specs } from "../compare.ts";
import type { Gen } from "../draw.ts";
import {
  anything,
  array,
  arrayOf,
  callback,
  data,
  either,
  iteratee,
  key,
  list,
  nullish,
  number,
  oneOf,
  path,
  primitive,
  record,
  shorthand,
  small,
  SYMBOL,
  text,
  toArguments,
} from "../pool.ts";

const scalar = either(
  small,
  small,
  small,
  oneOf(-0, NaN, undefined, null, "1", "a", "__proto__", SYMBOL),
);

/** Lengths on both sides of those at which either library changes its method. */
export const long = (gen: Gen): Gen => (d) =>
  Array.from({ length: d.pick([13, 24, 25, 26, 50, 121, 205]) }, () => gen(d));

const scalars = arrayOf(scalar, 8);
const short = either(list, scalars, scalars, arrayOf(record));
/** Lists whose items overlap with those of other draws. */
const members = either(
  short,
  short,
  short,
  long(either(scalar, (d) => d.int(60))),
);
/** The same for a logged callback, where a long list is costly and so rare. */
const fewMembers: Gen = (d) => (d.int(25) ? short : long(scalar))(d);
const keyed: Gen = (d) => (d.int(12) ? short : long(either(record, scalar)))(d);

const comparator = either(
  callback,
  (d) => d.watch((a, b) => a === b),
  (d) => d.watch((a, b) => a?.a === b?.a),
  (d) => d.watch((a, b) => typeof a === "number" && a === b + 1),
);
/** A comparator that is not logged, as a long list calls it very often. */
const quietComparator: Gen = (d) =>
  d.pick([Object.is, (a: any, b: any) => a === b]);
const position = either(
  number,
  number,
  oneOf(undefined, null, "1", "-1", -0.5, true),
);

const spreadable: Gen = (d) => ({
  0: small(d),
  1: [small(d)],
  length: 2,
  [Symbol.isConcatSpreadable]: true,
});
const nest = (depth: number): Gen => (d) =>
  d.list(
    depth
      ? either(small, nest(depth - 1), nest(depth - 1), spreadable, () =>
        toArguments(1, [2]), text)
      : small,
    3,
  );
export const nested = either(list, nest(3));

const ORDERED = [
  -1,
  -0,
  0,
  1,
  1,
  2,
  2,
  2,
  3,
  Infinity,
  SYMBOL,
  SYMBOL,
  null,
  null,
  undefined,
  undefined,
  NaN,
  NaN,
];
const sorted = either(
  list,
  (d) => ORDERED.filter(() => d.int(2)),
  (d) => ORDERED.filter(() => d.int(2)),
  (d) => d.list(text).sort(),
  (d) => d.list(record, 8).sort((x, y) => x.a - y.a),
);
const sought = either(oneOf(...ORDERED), primitive, record);
const rows = either(list, arrayOf(either(list, list, anything), 4));

/** lodash counts down to exactly 0, which it never meets from such a length. */
const countsDownForever = ([value]: any[]) => {
  const length = value?.length;
  try {
    return !!length && !(Number.isInteger(+length) && length > 0);
  } catch {
    return false; // A length that is no number at all makes lodash throw.
  }
};

/** Draws the last argument after one, two or three lists. */
const moreOr = (
  lists: Gen,
  last: Gen,
): Gen[] => [
  lists,
  either(lists, lists, lists, last),
  either(lists, last, last),
  either(last, last, nullish),
];

export const specs: Specs = {
  ...each("compact first head initial last reverse tail", { args: [list] }),
  ...each("chunk drop dropRight nth take takeRight", {
    args: [list, position],
  }),
  ...each("dropWhile takeWhile remove", { args: [list, iteratee] }),
  ...each("dropRightWhile takeRightWhile", {
    args: [list, iteratee],
    tooBig: countsDownForever,
  }),
  concat: {
    args: [
      either(nested, data),
      either(nested, data),
      either(spreadable, data),
    ],
  },
  ...each("difference intersection union xor", {
    args: [members, members, members],
  }),
  ...each("differenceBy intersectionBy unionBy xorBy", {
    args: [keyed, keyed, iteratee],
  }),
  ...each("differenceWith intersectionWith unionWith xorWith", {
    args: [short, short, comparator],
  }),
  fill: { args: [list, primitive, position, position] },
  findIndex: { args: [list, iteratee, position] },
  findLastIndex: {
    args: [list, iteratee, position],
    tooBig: countsDownForever,
  },
  ...each("flatten flattenDeep", { args: [nested] }),
  flattenDepth: { args: [nested, position] },
  fromPairs: {
    args: [either(rows, arrayOf((d) => [either(key, scalar)(d), data(d)]))],
  },
  indexOf: { args: [short, scalar, position] },
  lastIndexOf: { args: [short, scalar, position], tooBig: countsDownForever },
  join: { args: [list, either(text, nullish)] },
  ...each("pull without", { args: [members, scalar, scalar] }),
  pullAll: { args: [members, members] },
  pullAllBy: { args: [keyed, short, iteratee] },
  pullAllWith: { args: [short, short, comparator] },
  pullAt: {
    args: [
      either(list, array),
      either(small, arrayOf(small), path),
      either(number, key, shorthand),
    ],
  },
  slice: { args: [list, position, position] },
  ...each("sortedIndex sortedIndexOf sortedLastIndex sortedLastIndexOf", {
    args: [sorted, sought],
  }),
  ...each("sortedIndexBy sortedLastIndexBy", {
    args: [sorted, sought, iteratee],
  }),
  sortedUniq: { args: [sorted] },
  sortedUniqBy: { args: [sorted, iteratee] },
  uniq: { args: [members] },
  uniqBy: { args: [keyed, iteratee] },
  uniqWith: { args: [short, comparator] },
  unzip: { args: [rows] },
  unzipWith: { args: [rows, callback] },
  zip: { args: [list, list, list] },
  zipObject: { args: [either(list, arrayOf(either(key, scalar))), short] },
  zipWith: { args: [list, list, callback] },
};

/** Other shapes of call for the functions that take any number of lists. */
export const variadicSpecs: Specs[] = [
  each("difference intersection union xor zip", { args: [members, members] }),
  each("differenceBy intersectionBy unionBy xorBy", {
    args: moreOr(keyed, iteratee),
  }),
  each("differenceWith intersectionWith unionWith xorWith zipWith", {
    args: moreOr(short, comparator),
  }),
  each("differenceWith intersectionWith pullAllWith unionWith xorWith", {
    args: [fewMembers, fewMembers, quietComparator],
  }),
];
