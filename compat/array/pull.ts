import type { AnyFunction } from "../../_internal/types.ts";
import { toIteratee } from "../_internal/iteratee.ts";
import type {
  Comparator,
  List,
  Loose,
  Maybe,
  ValueIteratee,
} from "../_internal/types.ts";
import { copyRange, mapItems } from "./_list.ts";
import { positionOf } from "./_search.ts";

/** Removes the items at which `locate` finds each value, or each value's key. */
function removeAll(
  array: Loose,
  values: Loose,
  locate: typeof positionOf,
  keyOf?: AnyFunction,
): void {
  const { length } = values;
  if (values === array) values = copyRange(array, 0, length);
  const keys = keyOf ? mapItems(array, keyOf) : array;
  for (let i = 0; i < length; i++) {
    const key = keyOf ? keyOf(values[i]) : values[i];
    for (let at = 0; (at = locate(keys, key, at)) >= 0;) {
      if (keyOf) keys.splice(at, 1);
      Array.prototype.splice.call(array, at, 1);
    }
  }
}

/**
 * Removes every occurrence of the given values from an array, in place.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pull } from "@scope/toolkit/compat";
 *
 * assertEquals(pull([1, 2, 1, 3], 1, 3), [2]);
 * ```
 */
export function pull<T>(array: T[], ...values: T[]): T[];
/** Removes them from an array-like object. */
export function pull<T>(array: List<T>, ...values: T[]): List<T>;
// The default keeps the function's `length` at lodash's 0.
export function pull(
  array: Loose = undefined,
  ...values: unknown[]
): List<unknown> {
  return pullAll(array, values);
}

/**
 * Like {@link pull}, but takes the values as one list.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pullAll } from "@scope/toolkit/compat";
 *
 * assertEquals(pullAll([1, 2, 1, 3], [1, 3]), [2]);
 * ```
 */
export function pullAll<T>(array: T[], values?: Maybe<List<T>>): T[];
/** Removes them from an array-like object. */
export function pullAll<T>(array: List<T>, values?: Maybe<List<T>>): List<T>;
export function pullAll(array: Loose, values?: Loose): List<unknown> {
  if (array?.length && values?.length) removeAll(array, values, positionOf);
  return array;
}

/**
 * Like {@link pullAll}, but compares what an iteratee gives for each item.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pullAllBy } from "@scope/toolkit/compat";
 *
 * assertEquals(pullAllBy([{ x: 1 }, { x: 2 }], [{ x: 1 }], "x"), [{ x: 2 }]);
 * ```
 */
export function pullAllBy<T, U = T>(
  array: T[],
  values?: Maybe<List<U>>,
  iteratee?: ValueIteratee<T | U>,
): T[];
/** Removes them from an array-like object. */
export function pullAllBy<T, U = T>(
  array: List<T>,
  values?: Maybe<List<U>>,
  iteratee?: ValueIteratee<T | U>,
): List<T>;
export function pullAllBy(
  array: Loose,
  values?: Loose,
  iteratee?: unknown,
): List<unknown> {
  if (array?.length && values?.length) {
    removeAll(array, values, positionOf, toIteratee(iteratee, 2));
  }
  return array;
}

/**
 * Like {@link pullAll}, but a comparator says which items are the same.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pullAllWith } from "@scope/toolkit/compat";
 *
 * assertEquals(pullAllWith([1, 2], ["2"], (a, b) => `${a}` === b), [1]);
 * ```
 */
export function pullAllWith<T, U = T>(
  array: T[],
  values?: Maybe<List<U>>,
  comparator?: Comparator<T, U>,
): T[];
/** Removes them from an array-like object. */
export function pullAllWith<T, U = T>(
  array: List<T>,
  values?: Maybe<List<U>>,
  comparator?: Comparator<T, U>,
): List<T>;
export function pullAllWith(
  array: Loose,
  values?: Loose,
  comparator?: AnyFunction,
): List<unknown> {
  if (!comparator) return pullAll(array, values);
  if (array?.length && values?.length) {
    removeAll(array, values, (list, value, start) => {
      for (let i = start, { length } = list; i < length; i++) {
        if (comparator(list[i], value)) return i;
      }
      return -1;
    });
  }
  return array;
}
