export { every, some } from "./every.ts";
export { filter, reject } from "./filter.ts";
export { find, findLast } from "./find.ts";
export { flatMap, flatMapDeep, flatMapDepth } from "./flat_map.ts";
export { each, eachRight, forEach, forEachRight } from "./for_each.ts";
export { countBy, groupBy, keyBy } from "./group_by.ts";
export { includes } from "./includes.ts";
export { invokeMap } from "./invoke_map.ts";
export { map } from "./map.ts";
export { partition } from "./partition.ts";
export { reduce, reduceRight } from "./reduce.ts";
export { sample, sampleSize, shuffle } from "./sample.ts";
export { size } from "./size.ts";
export { orderBy, sortBy, type SortDirection } from "./sort_by.ts";
export {
  type ListIteratorTypeGuard,
  type MemoListIterator,
  type MemoObjectIterator,
  type ObjectIteratorTypeGuard,
} from "./types.ts";
