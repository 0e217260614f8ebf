import type { ChainArrayMethods } from "./array_methods.ts";
import type { ChainCollectionMethods } from "./collection_methods.ts";
import type { ChainFunctionMethods } from "./function_methods.ts";
import type { ItemOf } from "./inference.ts";
import type { ChainObjectMethods } from "./object_methods.ts";
import type { ChainStringMethods } from "./string_methods.ts";
import type { ChainValueMethods } from "./value_methods.ts";

/** The wrapper that a method continues a chain with. `X` says if it is explicit. */
export type Chained<R, X extends boolean> = X extends true
  ? LoDashExplicitWrapper<R>
  : LoDashImplicitWrapper<R>;

/** The result of a method that ends an implicit chain, but not an explicit one. */
export type Unwrapped<R, X extends boolean> = X extends true
  ? LoDashExplicitWrapper<R>
  : R;

/** What both kinds of wrapper have. Augment it to type a mixin on both. */
export interface LoDashWrapper<TValue> {
  /** Runs the chain and returns its result. Each call runs it again. */
  value(): TValue;
  /** The same as `value`. */
  valueOf(): TValue;
  /** The same as `value`, so that `JSON.stringify` writes the result. */
  toJSON(): TValue;
  /** Makes the chain explicit: from here on, only `value` ends it. */
  chain(): LoDashExplicitWrapper<TValue>;
  /** Runs the chain now, and starts a new one from its result. */
  commit(): this;
  /** A copy of the chain that starts from another value. */
  plant(value: unknown): this;
  /** The next item of the result. The first call runs the chain. */
  next(): IteratorResult<ItemOf<TValue>, undefined>;
  /** The wrapper is its own iterator, so it can be iterated once. */
  [Symbol.iterator](): IterableIterator<ItemOf<TValue>>;
}

/** Every lodash function as a method. `X` says if the chain is explicit. */
export interface ChainMethods<V, X extends boolean>
  extends
    ChainArrayMethods<V, ItemOf<V>, X>,
    ChainCollectionMethods<V, ItemOf<V>, X>,
    ChainFunctionMethods<V, X>,
    ChainObjectMethods<V, ItemOf<V>, X>,
    ChainStringMethods<X>,
    ChainValueMethods<V, ItemOf<V>, X> {}

/** The wrapper of `_(value)`. A method that gives a single value ends the chain. */
export interface LoDashImplicitWrapper<TValue>
  extends LoDashWrapper<TValue>, ChainMethods<TValue, false> {
  /** Applies `toString`. */
  toString(): string;
}

/** The wrapper of `chain(value)`. Only `value` ends the chain. */
export interface LoDashExplicitWrapper<TValue>
  extends LoDashWrapper<TValue>, ChainMethods<TValue, true> {
  /** Applies `toString`. Like every other method here, it returns a wrapper. */
  toString(): LoDashExplicitWrapper<string> & string;
}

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
