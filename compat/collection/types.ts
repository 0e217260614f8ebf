import type { List } from "../_internal/types.ts";

/** A test over a list that narrows the type of the items that pass. */
export type ListIteratorTypeGuard<T, S extends T> = (
  value: T,
  index: number,
  list: List<T>,
) => value is S;

/** A test over an object's properties that narrows the type of the values that pass. */
export type ObjectIteratorTypeGuard<T, S extends T[keyof T]> = (
  value: T[keyof T],
  key: string,
  object: T,
) => value is S;

/** A step of a reduction over a list of type `L`. */
export type MemoListIterator<T, R, L> = (
  accumulator: R,
  value: T,
  index: number,
  list: L,
) => R;

/** A step of a reduction over the properties of an object of type `O`. */
export type MemoObjectIterator<T, R, O> = (
  accumulator: R,
  value: T,
  key: string,
  object: O,
) => R;
