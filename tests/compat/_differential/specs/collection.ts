// deno-lint-ignore-file no-explicit-any
import lodash from "lodash";
import { each, type Specs } from "../compare.ts";
import type { Gen } from "../draw.ts";
import {
  anything,
  arrayOf,
  callback,
  collection,
  either,
  iteratee,
  list,
  nullish,
  number,
  oneOf,
  path,
  primitive,
  record,
  shorthand,
  small,
  text,
} from "../pool.ts";
import { long, nested } from "./array.ts";

const position = either(
  number,
  number,
  oneOf(undefined, null, "1", "-1", -0.5),
);
const awkwardKeys = arrayOf(
  oneOf("__proto__", "constructor", "toString", "a", -0, 0, NaN),
);
const sortable = either(
  collection,
  arrayOf(record, 10),
  arrayOf(primitive, 10),
  arrayOf(text, 10),
  (d) =>
    (d.int(3)
      ? arrayOf(small)
      : long(either(record, record, d.pick([record, primitive]))))(d),
);
const criterion = either(iteratee, oneOf("a", "b.c", "n"));
const criteria = either(criterion, arrayOf(criterion, 3));
const direction: Gen = (d) =>
  d.pick(["asc", "desc", "desc", Object("desc"), "DESC", false, undefined]);
const method = either(
  oneOf(
    "toString",
    "join",
    "reverse",
    "concat",
    "toFixed",
    "sum",
    "b.c.toFixed",
    "missing",
  ),
  () => ["a", "toFixed"],
  path,
  callback,
);

/** Reduces a random choice to its size and whether it could have come from the values. */
function drawnFrom(source: any, drawn: any[]) {
  const left = Array.isArray(source)
    ? Array.from(source)
    : lodash.values(source);
  const allFound = drawn.every((item) => {
    const at = left.findIndex((value: unknown) => Object.is(value, item));
    return at >= 0 && left.splice(at, 1);
  });
  return { count: drawn.length, allFound, isCopy: drawn !== source };
}

export const specs: Specs = {
  ...each(
    "each eachRight every filter forEach forEachRight map partition reject some",
    { args: [collection, iteratee] },
  ),
  ...each("countBy groupBy keyBy", {
    args: [either(collection, collection, awkwardKeys), iteratee],
  }),
  ...each("find findLast", { args: [collection, iteratee, position] }),
  ...each("flatMap flatMapDeep", {
    args: [either(collection, nested), iteratee],
  }),
  flatMapDepth: { args: [either(collection, nested), iteratee, position] },
  includes: {
    args: [either(collection, text), either(small, primitive), position],
  },
  invokeMap: { args: [collection, method, either(small, nullish)] },
  orderBy: {
    args: [sortable, criteria, either(direction, arrayOf(direction, 3))],
  },
  sortBy: { args: [sortable, criteria, criteria] },
  ...each("reduce reduceRight", {
    args: [collection, either(callback, callback, shorthand), primitive],
  }),
  sample: {
    args: [collection],
    observe: (call, _, [source]) => {
      const item = call();
      return lodash.values(source).length &&
          !(Array.isArray(source) && !source.length)
        ? drawnFrom(source, [item])
        : item;
    },
  },
  sampleSize: {
    args: [collection, position],
    observe: (call, _, [source]) => drawnFrom(source, call()),
  },
  shuffle: {
    args: [collection],
    observe: (call, _, [source]) => drawnFrom(source, call()),
  },
  size: { args: [either(list, anything, text)] },
};
