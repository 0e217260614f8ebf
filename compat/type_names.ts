// Type names that programs import from lodash, and that no signature of compat
// needs. Each takes its type arguments in the order that those programs use.
import type {
  Dictionary,
  List,
  Loose,
  NumericDictionary,
  ObjectIterator,
  PartialShallow,
  PropertyName,
} from "./_internal/types.ts";
import type { Falsey } from "./array/compact.ts";
import type { IsMatchWithCustomizer } from "./deep/is_match.ts";

/** The result of a callback that may return anything. */
export type NotVoid = unknown;

/** `T` without the values that count as false. */
export type Truthy<T> = Exclude<T, Falsey>;

/** The members of `T` that flattening leaves as they are. */
export type Flat<T> = Extract<T, string> | Exclude<T, List<unknown>>;

/** `T` without the keys `Keys`. */
export type Omit<T, Keys extends keyof T> = {
  [K in keyof T as Exclude<K, Keys>]: T[K];
};

/** A list whose items may be replaced. */
export interface MutableList<T> extends NumericDictionary<T> {
  /** How many items there are. */
  length: number;
}

/** An object with string or number keys, whatever it holds. */
export type AnyKindOfDictionary =
  | Dictionary<unknown>
  | NumericDictionary<unknown>;

/** An object that has none of the properties of `T`. */
export type EmptyObject<T> = Partial<Record<keyof T, never>>;

/** The empty form of `T`, or `never` if `T` requires a property. */
export type EmptyObjectOf<T> = Extract<EmptyObject<T>, T>;

/** A function of no arguments. */
export type Function0<R> = () => R;

/** A function of one argument. */
export type Function1<A, R> = (a: A) => R;

/** A function of two arguments. */
export type Function2<A, B, R> = (a: A, b: B) => R;

/** A function of three arguments. */
export type Function3<A, B, C, R> = (a: A, b: B, c: C) => R;

/** A function of four arguments. */
export type Function4<A, B, C, D, R> = (a: A, b: B, c: C, d: D) => R;

/** A test of whether two values of different types count as the same. */
export type Comparator2<A, B> = Function2<A, B, boolean>;

/** A key or path text, `[key, value]` or a partial object, in place of a callback. */
export type IterateeShorthand<T> =
  | PropertyName
  | [path: PropertyName, value: Loose]
  | PartialShallow<T>;

/** A callback over a list that returns `R`, or a shorthand for one. */
export type ListIterateeCustom<T, R> =
  | ((value: T, index: number, list: List<T>) => R)
  | IterateeShorthand<T>;

/** A callback over an object's properties that returns `R`, or a shorthand for one. */
export type ObjectIterateeCustom<T, R> =
  | ObjectIterator<T, R>
  | IterateeShorthand<T[keyof T]>;

/** A callback that gets the value alone and returns `R`, or a shorthand for one. */
export type ValueIterateeCustom<T, R> = Function1<T, R> | IterateeShorthand<T>;

/** A test of the value alone that narrows its type. */
export type ValueIteratorTypeGuard<T, S extends T> = (value: T) => value is S;

/** A callback that gets a value and its key, or a shorthand for one. */
export type ValueKeyIteratee<T> =
  | ((value: T, key: string) => unknown)
  | IterateeShorthand<T>;

/** A test of a value and its key that narrows the value's type. */
export type ValueKeyIterateeTypeGuard<T, S extends T> = (
  value: T,
  key: string,
) => value is S;

/** A callback over the characters of a text. */
export type StringIterator<R> = (
  character: string,
  index: number,
  text: string,
) => R;

/** A callback over a tuple, whose index is one of the tuple's positions. */
export type TupleIterator<Tuple extends readonly unknown[], R> = (
  value: Tuple[number],
  index: number extends Tuple["length"] ? number
    : Exclude<Partial<Tuple>["length"], Tuple["length"]>,
  tuple: Tuple,
) => R;

/** A callback over a dictionary. */
export type DictionaryIterator<T, R> = ObjectIterator<Dictionary<T>, R>;

/** A callback over a dictionary, or a shorthand for one. */
export type DictionaryIteratee<T> =
  | DictionaryIterator<T, unknown>
  | IterateeShorthand<T>;

/** A test over a dictionary that narrows the type of the values that pass. */
export type DictionaryIteratorTypeGuard<T, S extends T> = (
  value: T,
  key: string,
  dictionary: Dictionary<T>,
) => value is S;

/** A callback over an object with number keys. */
export type NumericDictionaryIterator<T, R> = ObjectIterator<
  NumericDictionary<T>,
  R
>;

/** A callback over an object with number keys that returns `R`, or a shorthand for one. */
export type NumericDictionaryIterateeCustom<T, R> =
  | NumericDictionaryIterator<T, R>
  | IterateeShorthand<T>;

/** A callback over an object with number keys, or a shorthand for one. */
export type NumericDictionaryIteratee<T> = NumericDictionaryIterateeCustom<
  T,
  unknown
>;

/** A step of a reduction over a collection of any kind. */
export type MemoIterator<T, R> = (
  accumulator: R,
  value: T,
  key: Loose,
  items: T[],
) => R;

/** A step of a reduction that gets the accumulator and the value alone. */
export type MemoIteratorCapped<T, R> = (accumulator: R, value: T) => R;

/** Like {@link MemoIteratorCapped}, with the value first. */
export type MemoIteratorCappedRight<T, R> = (value: T, accumulator: R) => R;

/** A step of `transform` over a collection of any kind. */
export type MemoVoidIterator<T, R> = (
  ...step: Parameters<MemoIterator<T, R>>
) => void;

/** A step of `transform` that gets the accumulator and the value alone. */
export type MemoVoidIteratorCapped<T, R> = (accumulator: R, value: T) => void;

/** A step of `transform` over an array. */
export type MemoVoidArrayIterator<T, R> = (
  accumulator: R,
  value: T,
  index: number,
  array: T[],
) => void;

/** A step of `transform` over an object with the keys `K`. */
export type MemoVoidDictionaryIterator<T, K extends PropertyName, R> = (
  accumulator: R,
  value: T,
  key: K,
  object: Record<K, T>,
) => void;

/** Another name for `IsMatchWithCustomizer`. */
export type isMatchWithCustomizer = IsMatchWithCustomizer;
