import type {
  Comparator,
  Dictionary,
  List,
  ListIteratee,
  Loose,
  Many,
  Maybe,
  ValueIteratee,
} from "../../_internal/types.ts";
import type { Falsey } from "../../array/compact.ts";
import type { DeepItem, ShallowItem } from "../../array/flatten.ts";
import type { ItemOf } from "./inference.ts";
import type { Chained, Unwrapped } from "./wrappers.ts";

/**
 * The wrapper methods for arrays.
 * `V` is the wrapped value, `T` its item, and `X` says if the chain is explicit.
 */
export interface ChainArrayMethods<V, T, X extends boolean> {
  /** Applies `chunk`. */
  chunk(size?: number): Chained<T[][], X>;
  /** Applies `compact`. */
  compact(): Chained<Exclude<T, Falsey>[], X>;
  /** Applies `concat`. */
  concat(...values: Many<T>[]): Chained<ShallowItem<V>[], X>;
  /** Another form of `concat`. */
  concat<U>(...values: Many<U>[]): Chained<(ShallowItem<V> | U)[], X>;
  /** Applies `difference`. */
  difference(...others: Maybe<List<T>>[]): Chained<T[], X>;
  /** Applies `differenceBy`. */
  differenceBy<U>(
    other: Maybe<List<U>>,
    iteratee?: ValueIteratee<T | U>,
  ): Chained<T[], X>;
  /** Another form of `differenceBy`. */
  differenceBy<U>(
    ...args: [...Maybe<List<U>>[], ValueIteratee<T | U> | List<U>] | []
  ): Chained<T[], X>;
  /** Applies `differenceWith`. */
  differenceWith<U>(
    other: Maybe<List<U>>,
    comparator?: Comparator<T, U>,
  ): Chained<T[], X>;
  /** Another form of `differenceWith`. */
  differenceWith<U>(
    ...args: [...Maybe<List<U>>[], Comparator<T, U> | List<U>] | []
  ): Chained<T[], X>;
  /** Applies `drop`. */
  drop(count?: number): Chained<T[], X>;
  /** Applies `dropRight`. */
  dropRight(count?: number): Chained<T[], X>;
  /** Applies `dropRightWhile`. */
  dropRightWhile(predicate?: ListIteratee<T>): Chained<T[], X>;
  /** Applies `dropWhile`. */
  dropWhile(predicate?: ListIteratee<T>): Chained<T[], X>;
  /** Applies `fill`. */
  fill<U>(value: U, start?: number, end?: number): Chained<(T | U)[], X>;
  /** Applies `findIndex`. */
  findIndex(
    predicate?: ListIteratee<T>,
    fromIndex?: number,
  ): Unwrapped<number, X>;
  /** Applies `findLastIndex`. */
  findLastIndex(
    predicate?: ListIteratee<T>,
    fromIndex?: number,
  ): Unwrapped<number, X>;
  /** Applies `first`. */
  first(): Unwrapped<
    V extends readonly [infer First, ...unknown[]] ? First : T | undefined,
    X
  >;
  /** Applies `flatten`. */
  flatten(): Chained<ShallowItem<T>[], X>;
  /** Applies `flattenDeep`. */
  flattenDeep(): Chained<DeepItem<T>[], X>;
  /** Applies `flattenDepth`. */
  flattenDepth(depth?: 1): Chained<ShallowItem<T>[], X>;
  /** Another form of `flattenDepth`. */
  flattenDepth(depth: number): Chained<Loose[], X>;
  /** Applies `fromPairs`. */
  fromPairs(): Chained<
    Dictionary<T extends readonly [unknown, infer U] ? U : Loose>,
    X
  >;
  /** Applies `head`. */
  head(): Unwrapped<
    V extends readonly [infer First, ...unknown[]] ? First : T | undefined,
    X
  >;
  /** Applies `indexOf`. */
  indexOf(value: T, fromIndex?: number): Unwrapped<number, X>;
  /** Applies `initial`. */
  initial(): Chained<T[], X>;
  /** Applies `intersection`. */
  intersection(...others: Maybe<List<T>>[]): Chained<T[], X>;
  /** Applies `intersectionBy`. */
  intersectionBy<U>(
    other: Maybe<List<U>>,
    iteratee?: ValueIteratee<T | U>,
  ): Chained<T[], X>;
  /** Another form of `intersectionBy`. */
  intersectionBy<U>(
    ...args: [...Maybe<List<U>>[], ValueIteratee<T | U> | List<U>] | []
  ): Chained<T[], X>;
  /** Applies `intersectionWith`. */
  intersectionWith<U>(
    other: Maybe<List<U>>,
    comparator?: Comparator<T, U>,
  ): Chained<T[], X>;
  /** Another form of `intersectionWith`. */
  intersectionWith<U>(
    ...args: [...Maybe<List<U>>[], Comparator<T, U> | List<U>] | []
  ): Chained<T[], X>;
  /** Applies `join`. */
  join(separator?: string): Unwrapped<string, X>;
  /** Applies `last`. */
  last(): Unwrapped<T | undefined, X>;
  /** Applies `lastIndexOf`. */
  lastIndexOf(value: T, fromIndex?: number): Unwrapped<number, X>;
  /** Applies `nth`. */
  nth(index?: number): Unwrapped<T | undefined, X>;
  /** Applies the array's own `pop`. */
  pop(): Unwrapped<T | undefined, X>;
  /** Applies `pull`. */
  pull(...values: T[]): Chained<V, X>;
  /** Applies `pullAll`. */
  pullAll(values?: Maybe<List<T>>): Chained<V, X>;
  /** Applies `pullAllBy`. */
  pullAllBy<U = T>(
    values?: Maybe<List<U>>,
    iteratee?: ValueIteratee<T | U>,
  ): Chained<V, X>;
  /** Applies `pullAllWith`. */
  pullAllWith<U = T>(
    values?: Maybe<List<U>>,
    comparator?: Comparator<T, U>,
  ): Chained<V, X>;
  /** Applies `pullAt`. */
  pullAt(...indexes: Many<number>[]): Chained<T[], X>;
  /** Applies the array's own `push`. */
  push(...values: T[]): Chained<V, X>;
  /** Applies `remove`. */
  remove(predicate?: ListIteratee<T>): Chained<T[], X>;
  /** Applies `reverse`. */
  reverse(): Chained<V, X>;
  /** Applies the array's own `shift`. */
  shift(): Unwrapped<T | undefined, X>;
  /** Applies `slice`. */
  slice(start?: number, end?: number): Chained<T[], X>;
  /** Applies the array's own `sort`. */
  sort(compare?: (a: T, b: T) => number): Chained<V, X>;
  /** Applies `sortedIndex`. */
  sortedIndex(value: T): Unwrapped<number, X>;
  /** Applies `sortedIndexBy`. */
  sortedIndexBy(value: T, iteratee?: ValueIteratee<T>): Unwrapped<number, X>;
  /** Applies `sortedIndexOf`. */
  sortedIndexOf(value: T): Unwrapped<number, X>;
  /** Applies `sortedLastIndex`. */
  sortedLastIndex(value: T): Unwrapped<number, X>;
  /** Applies `sortedLastIndexBy`. */
  sortedLastIndexBy(
    value: T,
    iteratee?: ValueIteratee<T>,
  ): Unwrapped<number, X>;
  /** Applies `sortedLastIndexOf`. */
  sortedLastIndexOf(value: T): Unwrapped<number, X>;
  /** Applies `sortedUniq`. */
  sortedUniq(): Chained<T[], X>;
  /** Applies `sortedUniqBy`. */
  sortedUniqBy(iteratee?: ValueIteratee<T>): Chained<T[], X>;
  /** Applies the array's own `splice`. */
  splice(start: number, deleteCount?: number, ...items: T[]): Chained<T[], X>;
  /** Applies `tail`. */
  tail(): Chained<T[], X>;
  /** Applies `take`. */
  take(count?: number): Chained<T[], X>;
  /** Applies `takeRight`. */
  takeRight(count?: number): Chained<T[], X>;
  /** Applies `takeRightWhile`. */
  takeRightWhile(predicate?: ListIteratee<T>): Chained<T[], X>;
  /** Applies `takeWhile`. */
  takeWhile(predicate?: ListIteratee<T>): Chained<T[], X>;
  /** Applies `union`. */
  union(...others: Maybe<List<T>>[]): Chained<T[], X>;
  /** Applies `unionBy`. */
  unionBy(other: Maybe<List<T>>, iteratee?: ValueIteratee<T>): Chained<T[], X>;
  /** Another form of `unionBy`. */
  unionBy(
    ...args: [...Maybe<List<T>>[], ValueIteratee<T> | List<T>] | []
  ): Chained<T[], X>;
  /** Applies `unionWith`. */
  unionWith(other: Maybe<List<T>>, comparator?: Comparator<T>): Chained<T[], X>;
  /** Another form of `unionWith`. */
  unionWith(
    ...args: [...Maybe<List<T>>[], Comparator<T> | List<T>] | []
  ): Chained<T[], X>;
  /** Applies `uniq`. */
  uniq(): Chained<T[], X>;
  /** Applies `uniqBy`. */
  uniqBy(iteratee?: ValueIteratee<T>): Chained<T[], X>;
  /** Applies `uniqWith`. */
  uniqWith(comparator?: Comparator<T>): Chained<T[], X>;
  /** Applies the array's own `unshift`. */
  unshift(...values: T[]): Chained<V, X>;
  /** Applies `unzip`. */
  unzip(): Chained<ItemOf<T>[][], X>;
  /** Applies `unzipWith`. */
  unzipWith<R>(combine: (...values: ItemOf<T>[]) => R): Chained<R[], X>;
  /** Another form of `unzipWith`. */
  unzipWith(): Chained<ItemOf<T>[][], X>;
  /** Applies `without`. */
  without(...values: T[]): Chained<T[], X>;
  /** Applies `xor`. */
  xor(...others: Maybe<List<T>>[]): Chained<T[], X>;
  /** Applies `xorBy`. */
  xorBy(other: Maybe<List<T>>, iteratee?: ValueIteratee<T>): Chained<T[], X>;
  /** Another form of `xorBy`. */
  xorBy(
    ...args: [...Maybe<List<T>>[], ValueIteratee<T> | List<T>] | []
  ): Chained<T[], X>;
  /** Applies `xorWith`. */
  xorWith(other: Maybe<List<T>>, comparator?: Comparator<T>): Chained<T[], X>;
  /** Another form of `xorWith`. */
  xorWith(
    ...args: [...Maybe<List<T>>[], Comparator<T> | List<T>] | []
  ): Chained<T[], X>;
  /** Applies `zip`. */
  zip<Lists extends Maybe<List<unknown>>[]>(
    ...others: Lists
  ): Chained<
    [T | undefined, ...{ [K in keyof Lists]: ItemOf<Lists[K]> | undefined }][],
    X
  >;
  /** Applies `zipObject`. */
  zipObject<U = undefined>(values?: List<U>): Chained<Dictionary<U>, X>;
  /** Applies `zipObjectDeep`. */
  zipObjectDeep(values?: List<unknown>): Chained<object, X>;
  /** Applies `zipWith`. */
  zipWith<R>(combine: (a: T) => R): Chained<R[], X>;
  /** Another form of `zipWith`. */
  zipWith<B, R>(second: List<B>, combine: (a: T, b: B) => R): Chained<R[], X>;
  /** Another form of `zipWith`. */
  zipWith<B, C, R>(
    second: List<B>,
    third: List<C>,
    combine: (a: T, b: B, c: C) => R,
  ): Chained<R[], X>;
  /** Another form of `zipWith`. */
  zipWith<R>(
    ...args: [...Maybe<List<unknown>>[], (...values: Loose[]) => R]
  ): Chained<R[], X>;
  /** Another form of `zipWith`. */
  zipWith(...others: Maybe<List<unknown>>[]): Chained<Loose[][], X>;
}
