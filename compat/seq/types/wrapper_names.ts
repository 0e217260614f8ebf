// The names that code written for lodash gives to particular wrappers.
import type { Maybe } from "../../_internal/types.ts";
import type {
  LoDashExplicitWrapper,
  LoDashImplicitWrapper,
  LoDashStatic,
} from "../lodash.ts";

/** An implicit chain over an array. */
export type Collection<T> = LoDashImplicitWrapper<T[]>;

/** An explicit chain over an array. */
export type CollectionChain<T> = LoDashExplicitWrapper<T[]>;

/** An explicit chain over an object. */
export type ObjectChain<T> = LoDashExplicitWrapper<T>;

/** An explicit chain over a string. */
export type StringChain<T extends string = string> = LoDashExplicitWrapper<T>;

/** An explicit chain over a function. */
export type FunctionChain<T> = LoDashExplicitWrapper<T>;

/** An explicit chain over a primitive. */
export type PrimitiveChain<T> = LoDashExplicitWrapper<T>;

/** An explicit chain over any value. */
export type ExpChain<T> = LoDashExplicitWrapper<T>;

/** An explicit chain over a string that may be missing. */
export type StringNullableChain = LoDashExplicitWrapper<string | undefined>;

/** An implicit chain over any value. */
export type ImpChain<T> = LoDashImplicitWrapper<T>;

/** An implicit chain over an object. */
export type Object<T> = LoDashImplicitWrapper<T>;

/** An implicit chain over a string. */
export type String<T extends string = string> = LoDashImplicitWrapper<T>;

/** An implicit chain over a function. */
export type Function<T> = LoDashImplicitWrapper<T>;

/** An implicit chain over a primitive. */
export type Primitive<T> = LoDashImplicitWrapper<T>;

/** An implicit chain over an array. */
export type LoDashImplicitArrayWrapper<T> = LoDashImplicitWrapper<T[]>;

/** An implicit chain over an array that may be missing. */
export type LoDashImplicitNillableArrayWrapper<T> = LoDashImplicitWrapper<
  Maybe<T[]>
>;

/** An implicit chain over numbers. */
export type LoDashImplicitNumberArrayWrapper = LoDashImplicitWrapper<number[]>;

/** An implicit chain over an object. */
export type LoDashImplicitObjectWrapper<T> = LoDashImplicitWrapper<T>;

/** An implicit chain over an object that may be missing. */
export type LoDashImplicitNillableObjectWrapper<T> = LoDashImplicitWrapper<
  Maybe<T>
>;

/** An implicit chain over a string. */
export type LoDashImplicitStringWrapper = LoDashImplicitWrapper<string>;

/** An explicit chain over an array. */
export type LoDashExplicitArrayWrapper<T> = LoDashExplicitWrapper<T[]>;

/** An explicit chain over an array that may be missing. */
export type LoDashExplicitNillableArrayWrapper<T> = LoDashExplicitWrapper<
  Maybe<T[]>
>;

/** An explicit chain over numbers. */
export type LoDashExplicitNumberArrayWrapper = LoDashExplicitWrapper<number[]>;

/** An explicit chain over an object. */
export type LoDashExplicitObjectWrapper<T> = LoDashExplicitWrapper<T>;

/** An explicit chain over an object that may be missing. */
export type LoDashExplicitNillableObjectWrapper<T> = LoDashExplicitWrapper<
  Maybe<T>
>;

/** An explicit chain over a string. */
export type LoDashExplicitStringWrapper = LoDashExplicitWrapper<string>;

/** `_` in its role as a placeholder. */
export type __ = LoDashStatic;
