import type {
  Loose,
  PropertyName,
  ValueIteratee,
} from "../../_internal/types.ts";
import type { ShallowItem } from "../../array/flatten.ts";
import type { MixinOptions } from "../../util/mixin.ts";
import type { ChainCustomizer } from "./inference.ts";
import type { LoDashStatic } from "../lodash.ts";
import type { Chained, Unwrapped } from "./wrappers.ts";

/**
 * The wrapper methods for numbers and for values of any kind.
 * `V` is the wrapped value, `T` its item, and `X` says if the chain is explicit.
 */
export interface ChainValueMethods<V, T, X extends boolean> {
  /** Applies `add`. */
  add(other: number): Unwrapped<number, X>;
  /** Applies `castArray`. */
  castArray(): Chained<ShallowItem<V>[], X>;
  /** Applies `ceil`. */
  ceil(precision?: number): Unwrapped<number, X>;
  /** Applies `clamp`. */
  clamp(lower: number, upper?: number): Unwrapped<number, X>;
  /** Applies `clone`. */
  clone(): Unwrapped<V, X>;
  /** Applies `cloneDeep`. */
  cloneDeep(): Unwrapped<V, X>;
  /** Applies `cloneDeepWith`. */
  cloneDeepWith(customizer: ChainCustomizer): Unwrapped<Loose, X>;
  /** Another form of `cloneDeepWith`. */
  cloneDeepWith(): Unwrapped<V, X>;
  /** Applies `cloneWith`. */
  cloneWith(customizer: ChainCustomizer): Unwrapped<Loose, X>;
  /** Another form of `cloneWith`. */
  cloneWith(): Unwrapped<V, X>;
  /** Applies `conformsTo`. */
  conformsTo(
    source: { [K in keyof V]?: (value: V[K]) => boolean },
  ): Unwrapped<boolean, X>;
  /** Applies `defaultTo`. */
  defaultTo<D>(fallback: D): Unwrapped<NonNullable<V> | D, X>;
  /** Applies `divide`. */
  divide(other: number): Unwrapped<number, X>;
  /** Applies `eq`. */
  eq(other: unknown): Unwrapped<boolean, X>;
  /** Applies `floor`. */
  floor(precision?: number): Unwrapped<number, X>;
  /** Applies `gt`. */
  gt(other: unknown): Unwrapped<boolean, X>;
  /** Applies `gte`. */
  gte(other: unknown): Unwrapped<boolean, X>;
  /** Applies `identity`. */
  identity(): Unwrapped<V, X>;
  /** Applies `inRange`. */
  inRange(start: number, end?: number): Unwrapped<boolean, X>;
  /** Applies `isArguments`. */
  isArguments(): Unwrapped<boolean, X>;
  /** Applies `isArray`. */
  isArray(): Unwrapped<boolean, X>;
  /** Applies `isArrayBuffer`. */
  isArrayBuffer(): Unwrapped<boolean, X>;
  /** Applies `isArrayLike`. */
  isArrayLike(): Unwrapped<boolean, X>;
  /** Applies `isArrayLikeObject`. */
  isArrayLikeObject(): Unwrapped<boolean, X>;
  /** Applies `isBoolean`. */
  isBoolean(): Unwrapped<boolean, X>;
  /** Applies `isBuffer`. */
  isBuffer(): Unwrapped<boolean, X>;
  /** Applies `isDate`. */
  isDate(): Unwrapped<boolean, X>;
  /** Applies `isElement`. */
  isElement(): Unwrapped<boolean, X>;
  /** Applies `isEmpty`. */
  isEmpty(): Unwrapped<boolean, X>;
  /** Applies `isEqual`. */
  isEqual(other: unknown): Unwrapped<boolean, X>;
  /** Applies `isEqualWith`. */
  isEqualWith(
    other: unknown,
    customizer?: ChainCustomizer,
  ): Unwrapped<boolean, X>;
  /** Applies `isError`. */
  isError(): Unwrapped<boolean, X>;
  /** Applies `isFinite`. */
  isFinite(): Unwrapped<boolean, X>;
  /** Applies `isFunction`. */
  isFunction(): Unwrapped<boolean, X>;
  /** Applies `isInteger`. */
  isInteger(): Unwrapped<boolean, X>;
  /** Applies `isLength`. */
  isLength(): Unwrapped<boolean, X>;
  /** Applies `isMap`. */
  isMap(): Unwrapped<boolean, X>;
  /** Applies `isMatch`. */
  isMatch(source: object): Unwrapped<boolean, X>;
  /** Applies `isMatchWith`. */
  isMatchWith(
    source: object,
    customizer?: ChainCustomizer,
  ): Unwrapped<boolean, X>;
  /** Applies `isNaN`. */
  isNaN(): Unwrapped<boolean, X>;
  /** Applies `isNative`. */
  isNative(): Unwrapped<boolean, X>;
  /** Applies `isNil`. */
  isNil(): Unwrapped<boolean, X>;
  /** Applies `isNull`. */
  isNull(): Unwrapped<boolean, X>;
  /** Applies `isNumber`. */
  isNumber(): Unwrapped<boolean, X>;
  /** Applies `isObject`. */
  isObject(): Unwrapped<boolean, X>;
  /** Applies `isObjectLike`. */
  isObjectLike(): Unwrapped<boolean, X>;
  /** Applies `isPlainObject`. */
  isPlainObject(): Unwrapped<boolean, X>;
  /** Applies `isRegExp`. */
  isRegExp(): Unwrapped<boolean, X>;
  /** Applies `isSafeInteger`. */
  isSafeInteger(): Unwrapped<boolean, X>;
  /** Applies `isSet`. */
  isSet(): Unwrapped<boolean, X>;
  /** Applies `isString`. */
  isString(): Unwrapped<boolean, X>;
  /** Applies `isSymbol`. */
  isSymbol(): Unwrapped<boolean, X>;
  /** Applies `isTypedArray`. */
  isTypedArray(): Unwrapped<boolean, X>;
  /** Applies `isUndefined`. */
  isUndefined(): Unwrapped<boolean, X>;
  /** Applies `isWeakMap`. */
  isWeakMap(): Unwrapped<boolean, X>;
  /** Applies `isWeakSet`. */
  isWeakSet(): Unwrapped<boolean, X>;
  /** Applies `lt`. */
  lt(other: unknown): Unwrapped<boolean, X>;
  /** Applies `lte`. */
  lte(other: unknown): Unwrapped<boolean, X>;
  /** Applies `max`. */
  max(): Unwrapped<T | undefined, X>;
  /** Applies `maxBy`. */
  maxBy(iteratee?: ValueIteratee<T>): Unwrapped<T | undefined, X>;
  /** Applies `mean`. */
  mean(): Unwrapped<number, X>;
  /** Applies `meanBy`. */
  meanBy(iteratee?: ValueIteratee<T>): Unwrapped<number, X>;
  /** Applies `min`. */
  min(): Unwrapped<T | undefined, X>;
  /** Applies `minBy`. */
  minBy(iteratee?: ValueIteratee<T>): Unwrapped<T | undefined, X>;
  /** Applies `mixin`. */
  mixin<S extends object>(source: S, options?: MixinOptions): Chained<V & S, X>;
  /** Another form of `mixin`. */
  mixin(options?: MixinOptions): Chained<LoDashStatic, X>;
  /** Applies `multiply`. */
  multiply(other: number): Unwrapped<number, X>;
  /** Applies `noConflict`. */
  noConflict(): Unwrapped<LoDashStatic, X>;
  /** Applies `noop`. */
  noop(...args: unknown[]): Unwrapped<undefined, X>;
  /** Applies `now`. */
  now(): Unwrapped<number, X>;
  /** Applies `random`. */
  random(floating?: boolean): Unwrapped<number, X>;
  /** Another form of `random`. */
  random(upper: number, floating?: boolean): Unwrapped<number, X>;
  /** Applies `range`. */
  range(end?: number, step?: number): Chained<number[], X>;
  /** Applies `rangeRight`. */
  rangeRight(end?: number, step?: number): Chained<number[], X>;
  /** Applies `round`. */
  round(precision?: number): Unwrapped<number, X>;
  /** Applies `runInContext`. */
  runInContext(): Unwrapped<LoDashStatic, X>;
  /** Applies `stubArray`. */
  stubArray(): Unwrapped<Loose[], X>;
  /** Applies `stubFalse`. */
  stubFalse(): Unwrapped<false, X>;
  /** Applies `stubObject`. */
  stubObject(): Unwrapped<Loose, X>;
  /** Applies `stubString`. */
  stubString(): Unwrapped<string, X>;
  /** Applies `stubTrue`. */
  stubTrue(): Unwrapped<true, X>;
  /** Applies `subtract`. */
  subtract(other: number): Unwrapped<number, X>;
  /** Applies `sum`. */
  sum(): Unwrapped<number, X>;
  /** Applies `sumBy`. */
  sumBy(iteratee?: ((item: T) => number) | PropertyName): Unwrapped<number, X>;
  /** Applies `tap`. */
  tap(interceptor: (value: V) => void): Chained<V, X>;
  /** Applies `thru`. */
  thru<R>(interceptor: (value: V) => R): Chained<R, X>;
  /** Applies `times`. */
  times<R>(iteratee: (index: number) => R): Unwrapped<R[], X>;
  /** Another form of `times`. */
  times(): Unwrapped<number[], X>;
  /** Applies `toArray`. */
  toArray(): Chained<(V extends Iterable<infer Item> ? Item : T)[], X>;
  /** Applies `toFinite`. */
  toFinite(): Unwrapped<number, X>;
  /** Applies `toInteger`. */
  toInteger(): Unwrapped<number, X>;
  /** Applies `toLength`. */
  toLength(): Unwrapped<number, X>;
  /** Applies `toNumber`. */
  toNumber(): Unwrapped<number, X>;
  /** Applies `toPlainObject`. */
  toPlainObject(): Chained<Loose, X>;
  /** Applies `toSafeInteger`. */
  toSafeInteger(): Unwrapped<number, X>;
}
