import type {
  Dictionary,
  List,
  Loose,
  Many,
  PropertyName,
  PropertyPath,
  Shorthand,
  ValueIteratee,
} from "../../_internal/types.ts";
import type { ValueAtPath } from "../../object/types.ts";
import type {
  AllOf,
  ChainCustomizer,
  KeyOfItem,
  PropertyCallback,
  SomeOf,
  WithValues,
} from "./inference.ts";
import type { Chained, Unwrapped } from "./wrappers.ts";

/**
 * The wrapper methods for objects.
 * `V` is the wrapped value, `T` its item, and `X` says if the chain is explicit.
 */
export interface ChainObjectMethods<V, T, X extends boolean> {
  /** Applies `assign`. */
  assign<Sources extends unknown[]>(
    ...sources: Sources
  ): Chained<V & AllOf<Sources>, X>;
  /** Applies `assignIn`. */
  assignIn<Sources extends unknown[]>(
    ...sources: Sources
  ): Chained<V & AllOf<Sources>, X>;
  /** Applies `assignInWith`. */
  assignInWith<S>(source: S, customizer: ChainCustomizer): Chained<V & S, X>;
  /** Another form of `assignInWith`. */
  assignInWith<S, U>(
    first: S,
    second: U,
    customizer: ChainCustomizer,
  ): Chained<V & S & U, X>;
  /** Another form of `assignInWith`. */
  assignInWith(...args: unknown[]): Chained<Loose, X>;
  /** Applies `assignWith`. */
  assignWith<S>(source: S, customizer: ChainCustomizer): Chained<V & S, X>;
  /** Another form of `assignWith`. */
  assignWith<S, U>(
    first: S,
    second: U,
    customizer: ChainCustomizer,
  ): Chained<V & S & U, X>;
  /** Another form of `assignWith`. */
  assignWith(...args: unknown[]): Chained<Loose, X>;
  /** Applies `at`. */
  at<K extends keyof V>(...keys: Many<K>[]): Chained<V[K][], X>;
  /** Another form of `at`. */
  at(...paths: Many<PropertyPath>[]): Chained<Loose[], X>;
  /** Applies `create`. */
  create<P extends object = object>(properties?: P): Chained<V & P, X>;
  /** Applies `defaults`. */
  defaults<Sources extends unknown[]>(
    ...sources: Sources
  ): Chained<AllOf<Sources> & V, X>;
  /** Applies `defaultsDeep`. */
  defaultsDeep(...sources: unknown[]): Chained<Loose, X>;
  /** Applies `entries`. */
  entries(): Chained<[string, T][], X>;
  /** Applies `entriesIn`. */
  entriesIn(): Chained<[string, T][], X>;
  /** Applies `extend`. */
  extend<Sources extends unknown[]>(
    ...sources: Sources
  ): Chained<V & AllOf<Sources>, X>;
  /** Applies `extendWith`. */
  extendWith<S>(source: S, customizer: ChainCustomizer): Chained<V & S, X>;
  /** Another form of `extendWith`. */
  extendWith<S, U>(
    first: S,
    second: U,
    customizer: ChainCustomizer,
  ): Chained<V & S & U, X>;
  /** Another form of `extendWith`. */
  extendWith(...args: unknown[]): Chained<Loose, X>;
  /** Applies `findKey`. */
  findKey(
    predicate?: PropertyCallback<V, unknown> | Shorthand<T>,
  ): Unwrapped<string | undefined, X>;
  /** Applies `findLastKey`. */
  findLastKey(
    predicate?: PropertyCallback<V, unknown> | Shorthand<T>,
  ): Unwrapped<string | undefined, X>;
  /** Applies `forIn`. */
  forIn(iteratee?: PropertyCallback<V, unknown>): Unwrapped<V, X>;
  /** Applies `forInRight`. */
  forInRight(iteratee?: PropertyCallback<V, unknown>): Unwrapped<V, X>;
  /** Applies `forOwn`. */
  forOwn(iteratee?: PropertyCallback<V, unknown>): Unwrapped<V, X>;
  /** Applies `forOwnRight`. */
  forOwnRight(iteratee?: PropertyCallback<V, unknown>): Unwrapped<V, X>;
  /** Applies `functions`. */
  functions(): Chained<string[], X>;
  /** Applies `functionsIn`. */
  functionsIn(): Chained<string[], X>;
  /** Applies `get`. */
  get<K extends keyof V>(key: K | readonly [K]): Unwrapped<V[K], X>;
  /** Another form of `get`. */
  get<const P extends PropertyPath>(path: P): Unwrapped<ValueAtPath<V, P>, X>;
  /** Another form of `get`. */
  get<const P extends PropertyPath, D>(
    path: P,
    defaultValue: D,
  ): Unwrapped<Exclude<ValueAtPath<V, P>, undefined> | D, X>;
  /** Applies `has`. */
  has(path: PropertyPath): Unwrapped<boolean, X>;
  /** Applies `hasIn`. */
  hasIn(path: PropertyPath): Unwrapped<boolean, X>;
  /** Applies `invert`. */
  invert(): Chained<Dictionary<string>, X>;
  /** Applies `invertBy`. */
  invertBy(iteratee?: ValueIteratee<T>): Chained<Dictionary<string[]>, X>;
  /** Applies `invoke`. */
  invoke(path: PropertyPath, ...args: unknown[]): Unwrapped<Loose, X>;
  /** Applies `keys`. */
  keys(): Chained<string[], X>;
  /** Applies `keysIn`. */
  keysIn(): Chained<string[], X>;
  /** Applies `mapKeys`. */
  mapKeys(
    iteratee?: PropertyCallback<V, unknown> | Shorthand<T>,
  ): Chained<Dictionary<T>, X>;
  /** Applies `mapValues`. */
  mapValues<R>(iteratee: PropertyCallback<V, R>): Chained<WithValues<V, R>, X>;
  /** Another form of `mapValues`. */
  mapValues<P extends PropertyName>(
    path: P,
  ): Chained<WithValues<V, ValueAtPath<T, P>>, X>;
  /** Another form of `mapValues`. */
  mapValues(
    iteratee?: null,
  ): Chained<V extends List<unknown> ? Dictionary<T> : V, X>;
  /** Another form of `mapValues`. */
  mapValues<R>(iteratee: (...args: never[]) => R): Chained<WithValues<V, R>, X>;
  /** Another form of `mapValues`. */
  mapValues(matcher: object): Chained<WithValues<V, boolean>, X>;
  /** Applies `merge`. */
  merge<Sources extends unknown[]>(
    ...sources: Sources
  ): Chained<V & AllOf<Sources>, X>;
  /** Applies `mergeWith`. */
  mergeWith<S>(source: S, customizer: ChainCustomizer): Chained<V & S, X>;
  /** Another form of `mergeWith`. */
  mergeWith<S, U>(
    first: S,
    second: U,
    customizer: ChainCustomizer,
  ): Chained<V & S & U, X>;
  /** Another form of `mergeWith`. */
  mergeWith(...args: unknown[]): Chained<Loose, X>;
  /** Applies `omit`. */
  omit<K extends keyof V>(...keys: Many<K>[]): Chained<Omit<V, K>, X>;
  /** Another form of `omit`. */
  omit(...paths: Many<PropertyPath>[]): Chained<SomeOf<V>, X>;
  /** Applies `omitBy`. */
  omitBy(
    predicate?: ((value: T, key: string) => unknown) | Shorthand<T>,
  ): Chained<SomeOf<V>, X>;
  /** Applies `pick`. */
  pick<K extends keyof V>(...keys: Many<K>[]): Chained<Pick<V, K>, X>;
  /** Another form of `pick`. */
  pick(...paths: Many<PropertyPath>[]): Chained<SomeOf<V>, X>;
  /** Applies `pickBy`. */
  pickBy<S extends T>(
    predicate: (value: T, key: string) => value is S,
  ): Chained<Dictionary<S>, X>;
  /** Another form of `pickBy`. */
  pickBy(
    predicate?: ((value: T, key: string) => unknown) | Shorthand<T>,
  ): Chained<SomeOf<V>, X>;
  /** Applies `result`. */
  result<R = Loose>(
    path: PropertyPath,
    defaultValue?: R | ((...args: Loose[]) => R),
  ): Unwrapped<R, X>;
  /** Applies `set`. */
  set<R = V>(path: PropertyPath, value: unknown): Chained<R, X>;
  /** Applies `setWith`. */
  setWith<R = V>(
    path: PropertyPath,
    value: unknown,
    customizer?: ChainCustomizer,
  ): Chained<R, X>;
  /** Applies `toPairs`. */
  toPairs(): Chained<[string, T][], X>;
  /** Applies `toPairsIn`. */
  toPairsIn(): Chained<[string, T][], X>;
  /** Applies `transform`. */
  transform<R = Loose>(
    step: (
      result: R,
      value: T,
      key: KeyOfItem<V>,
      collection: NonNullable<V>,
    ) => unknown,
    initial?: R,
  ): Chained<R, X>;
  /** Another form of `transform`. */
  transform(): Chained<Loose, X>;
  /** Applies `unset`. */
  unset(path: PropertyPath): Chained<boolean, X>;
  /** Applies `update`. */
  update<R = V>(
    path: PropertyPath,
    updater: (value: Loose) => unknown,
  ): Chained<R, X>;
  /** Applies `updateWith`. */
  updateWith<R = V>(
    path: PropertyPath,
    updater: (value: Loose) => unknown,
    customizer?: ChainCustomizer,
  ): Chained<R, X>;
  /** Applies `values`. */
  values(): Chained<T[], X>;
  /** Applies `valuesIn`. */
  valuesIn(): Chained<T[], X>;
}
