import type {
  Dictionary,
  Loose,
  Many,
  PropertyName,
  PropertyPath,
  ValueIteratee,
} from "../../_internal/types.ts";
import type { DeepItem, ShallowItem } from "../../array/flatten.ts";
import type { ValueAtPath } from "../../object/types.ts";
import type { ChainCallback, ChainIteratee, KeyOfItem } from "./inference.ts";
import type { Chained, Unwrapped } from "./wrappers.ts";

/**
 * The wrapper methods for arrays, objects and strings alike.
 * `V` is the wrapped value, `T` its item, and `X` says if the chain is explicit.
 */
export interface ChainCollectionMethods<V, T, X extends boolean> {
  /** Applies `countBy`. */
  countBy(iteratee?: ValueIteratee<T>): Chained<Dictionary<number>, X>;
  /** Applies `each`. */
  each(iteratee?: ChainCallback<V, unknown>): Unwrapped<V, X>;
  /** Applies `eachRight`. */
  eachRight(iteratee?: ChainCallback<V, unknown>): Unwrapped<V, X>;
  /** Applies `every`. */
  every(predicate?: ChainIteratee<V>): Unwrapped<boolean, X>;
  /** Applies `filter`. */
  filter<S extends T>(
    predicate: (
      value: T,
      key: KeyOfItem<V>,
      collection: NonNullable<V>,
    ) => value is S,
  ): Chained<S[], X>;
  /** Another form of `filter`. */
  filter(predicate?: ChainIteratee<V>): Chained<T[], X>;
  /** Applies `find`. */
  find<S extends T>(
    predicate: (
      value: T,
      key: KeyOfItem<V>,
      collection: NonNullable<V>,
    ) => value is S,
    fromIndex?: number,
  ): Unwrapped<S | undefined, X>;
  /** Another form of `find`. */
  find(
    predicate?: ChainIteratee<V>,
    fromIndex?: number,
  ): Unwrapped<T | undefined, X>;
  /** Applies `findLast`. */
  findLast<S extends T>(
    predicate: (
      value: T,
      key: KeyOfItem<V>,
      collection: NonNullable<V>,
    ) => value is S,
    fromIndex?: number,
  ): Unwrapped<S | undefined, X>;
  /** Another form of `findLast`. */
  findLast(
    predicate?: ChainIteratee<V>,
    fromIndex?: number,
  ): Unwrapped<T | undefined, X>;
  /** Applies `flatMap`. */
  flatMap<R>(iteratee: ChainCallback<V, Many<R>>): Chained<R[], X>;
  /** Another form of `flatMap`. */
  flatMap<R>(iteratee: ChainCallback<V, R>): Chained<ShallowItem<R>[], X>;
  /** Another form of `flatMap`. */
  flatMap<P extends PropertyName>(
    path: P,
  ): Chained<ShallowItem<ValueAtPath<T, P>>[], X>;
  /** Another form of `flatMap`. */
  flatMap(iteratee?: null): Chained<ShallowItem<T>[], X>;
  /** Another form of `flatMap`. */
  flatMap<R>(iteratee: (...args: never[]) => R): Chained<ShallowItem<R>[], X>;
  /** Another form of `flatMap`. */
  flatMap(matcher: object): Chained<boolean[], X>;
  /** Applies `flatMapDeep`. */
  flatMapDeep<R>(iteratee: ChainCallback<V, R>): Chained<DeepItem<R>[], X>;
  /** Another form of `flatMapDeep`. */
  flatMapDeep<P extends PropertyName>(
    path: P,
  ): Chained<DeepItem<ValueAtPath<T, P>>[], X>;
  /** Another form of `flatMapDeep`. */
  flatMapDeep(iteratee?: null): Chained<DeepItem<T>[], X>;
  /** Another form of `flatMapDeep`. */
  flatMapDeep<R>(iteratee: (...args: never[]) => R): Chained<DeepItem<R>[], X>;
  /** Another form of `flatMapDeep`. */
  flatMapDeep(matcher: object): Chained<boolean[], X>;
  /** Applies `flatMapDepth`. */
  flatMapDepth<R>(
    iteratee: ChainCallback<V, R>,
    depth?: 1,
  ): Chained<ShallowItem<R>[], X>;
  /** Another form of `flatMapDepth`. */
  flatMapDepth(
    iteratee?: ChainIteratee<V>,
    depth?: number,
  ): Chained<Loose[], X>;
  /** Applies `forEach`. */
  forEach(iteratee?: ChainCallback<V, unknown>): Unwrapped<V, X>;
  /** Applies `forEachRight`. */
  forEachRight(iteratee?: ChainCallback<V, unknown>): Unwrapped<V, X>;
  /** Applies `groupBy`. */
  groupBy(iteratee?: ValueIteratee<T>): Chained<Dictionary<T[]>, X>;
  /** Applies `includes`. */
  includes(value: T, fromIndex?: number): Unwrapped<boolean, X>;
  /** Applies `invokeMap`. */
  invokeMap<R>(
    method: (this: T, ...args: Loose[]) => R,
    ...args: unknown[]
  ): Chained<R[], X>;
  /** Another form of `invokeMap`. */
  invokeMap(path: PropertyPath, ...args: unknown[]): Chained<Loose[], X>;
  /** Applies `keyBy`. */
  keyBy(iteratee?: ValueIteratee<T>): Chained<Dictionary<T>, X>;
  /** Applies `map`. */
  map<K extends keyof T>(key: K): Chained<T[K][], X>;
  /** Another form of `map`. */
  map<R>(iteratee: ChainCallback<V, R>): Chained<R[], X>;
  /** Another form of `map`. */
  map<P extends PropertyName>(path: P): Chained<ValueAtPath<T, P>[], X>;
  /** Another form of `map`. */
  map(iteratee?: null): Chained<T[], X>;
  /** Another form of `map`. */
  map<R = Loose>(path: PropertyName): Chained<R[], X>;
  /** Another form of `map`. */
  map<R>(iteratee: (...args: never[]) => R): Chained<R[], X>;
  /** Another form of `map`. */
  map(matcher: object): Chained<boolean[], X>;
  /** Applies `orderBy`. */
  orderBy(
    iteratees?: Many<ChainIteratee<V>>,
    orders?: Many<boolean | "asc" | "desc">,
  ): Chained<T[], X>;
  /** Applies `partition`. */
  partition<S extends T>(
    predicate: (value: T) => value is S,
  ): Chained<[S[], Exclude<T, S>[]], X>;
  /** Another form of `partition`. */
  partition(predicate?: ValueIteratee<T>): Chained<[T[], T[]], X>;
  /** Applies `reduce`. */
  reduce<R>(
    reducer: (
      total: R,
      value: T,
      key: KeyOfItem<V>,
      collection: NonNullable<V>,
    ) => R,
    initial: R,
  ): Unwrapped<R, X>;
  /** Another form of `reduce`. */
  reduce(
    reducer: (
      total: T,
      value: T,
      key: KeyOfItem<V>,
      collection: NonNullable<V>,
    ) => T,
  ): Unwrapped<T | undefined, X>;
  /** Applies `reduceRight`. */
  reduceRight<R>(
    reducer: (
      total: R,
      value: T,
      key: KeyOfItem<V>,
      collection: NonNullable<V>,
    ) => R,
    initial: R,
  ): Unwrapped<R, X>;
  /** Another form of `reduceRight`. */
  reduceRight(
    reducer: (
      total: T,
      value: T,
      key: KeyOfItem<V>,
      collection: NonNullable<V>,
    ) => T,
  ): Unwrapped<T | undefined, X>;
  /** Applies `reject`. */
  reject(predicate?: ChainIteratee<V>): Chained<T[], X>;
  /** Applies `sample`. */
  sample(): Unwrapped<T | undefined, X>;
  /** Applies `sampleSize`. */
  sampleSize(count?: number): Chained<T[], X>;
  /** Applies `shuffle`. */
  shuffle(): Chained<T[], X>;
  /** Applies `size`. */
  size(): Unwrapped<number, X>;
  /** Applies `some`. */
  some(predicate?: ChainIteratee<V>): Unwrapped<boolean, X>;
  /** Applies `sortBy`. */
  sortBy(...iteratees: Many<ChainIteratee<V>>[]): Chained<T[], X>;
}
