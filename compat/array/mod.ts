export { chunk } from "./chunk.ts";
export { compact, type Falsey } from "./compact.ts";
export { concat } from "./concat.ts";
export {
  difference,
  differenceBy,
  differenceWith,
  without,
} from "./difference.ts";
export { fill } from "./fill.ts";
export { findIndex, findLastIndex } from "./find_index.ts";
export {
  type DeepItem,
  flatten,
  flattenDeep,
  flattenDepth,
  type ListOfRecursiveArraysOrValues,
  type RecursiveArray,
  type ShallowItem,
} from "./flatten.ts";
export { fromPairs } from "./from_pairs.ts";
export { indexOf, lastIndexOf } from "./index_of.ts";
export {
  intersection,
  intersectionBy,
  intersectionWith,
} from "./intersection.ts";
export { join } from "./join.ts";
export { first, head, last, nth } from "./nth.ts";
export { pull, pullAll, pullAllBy, pullAllWith } from "./pull.ts";
export { pullAt } from "./pull_at.ts";
export { remove } from "./remove.ts";
export { reverse } from "./reverse.ts";
export { initial, slice, tail } from "./slice.ts";
export {
  sortedIndex,
  sortedIndexBy,
  sortedIndexOf,
  sortedLastIndex,
  sortedLastIndexBy,
  sortedLastIndexOf,
} from "./sorted_index.ts";
export { sortedUniq, sortedUniqBy } from "./sorted_uniq.ts";
export { drop, dropRight, take, takeRight } from "./take.ts";
export {
  dropRightWhile,
  dropWhile,
  takeRightWhile,
  takeWhile,
} from "./take_while.ts";
export { union, unionBy, unionWith } from "./union.ts";
export { uniq, uniqBy, uniqWith } from "./uniq.ts";
export { xor, xorBy, xorWith } from "./xor.ts";
export { unzip, unzipWith, zip, zipWith } from "./zip.ts";
export { zipObject } from "./zip_object.ts";
