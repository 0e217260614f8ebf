import { sortByKey } from "../../_internal/sort_by_key.ts";
import type { AnyFunction } from "../../_internal/types.ts";
import { toIteratee } from "../_internal/iteratee.ts";
import { pathReader } from "../_internal/path.ts";
import type { Loose } from "../_internal/types.ts";
import { compareValues } from "../array/_compare_values.ts";
import { mapItems } from "../array/_list.ts";
import { isObject } from "../lang/is_object.ts";
import { walk } from "./_walk.ts";

/** Whether each of `width` columns holds only strings, or only numbers other than `NaN`. */
function isUniform(keys: readonly unknown[], width: number): boolean {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const above = i < width ? key : keys[i - width];
    if (
      typeof key === "number"
        ? typeof above !== "number" || key !== key
        : typeof key !== "string" || typeof above !== "string"
    ) return false;
  }
  return true;
}

/** An array stands for one path here, not for `[path, value]`. */
function toKeyReader(criterion: unknown): AnyFunction {
  if (!Array.isArray(criterion)) return toIteratee(criterion);
  const path = criterion.length === 1 ? criterion[0] : criterion;
  return toIteratee(pathReader(path));
}

/** The values of a collection, sorted stably by each criterion in turn. */
export function sortValues(
  collection: unknown,
  criteria: readonly unknown[],
  directions: readonly unknown[],
): unknown[] {
  const readers = mapItems(
    criteria.length ? criteria : [(value: unknown) => value],
    toKeyReader,
  );
  const width = readers.length;
  const items: unknown[] = [];
  const keys: Loose[] = [];
  const add = (item: unknown) => {
    items.push(item);
    for (let n = 0; n < width; n++) {
      const read = readers[n];
      keys.push(read(item));
    }
  };
  if (Array.isArray(collection)) {
    for (let i = 0, { length } = collection; i < length; i++) {
      add(collection[i]);
    }
  } else walk(collection, add);
  const { length } = items;
  // A direction is coerced once it decides something, so it may be a boxed string.
  const signs: number[] = new Array(width);
  const signOf = (n: number) => signs[n] ??= directions[n] == "desc" ? -1 : 1;

  const order: number[] = new Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  if (isUniform(keys, width) && !directions.some(isObject)) {
    // Such keys have one right order, so the quicker algorithm will do.
    for (let n = width; n--;) {
      sortByKey(order, (i) => keys[i * width + n], signOf(n) < 0);
    }
  } else {
    // Mixed keys may have no right order. The built-in sort gives lodash's, if
    // the array is preallocated: V8 may swap in another algorithm for others.
    order.sort((a, b) => {
      for (let n = 0; n < width; n++) {
        const result = compareValues(keys[a * width + n], keys[b * width + n]);
        if (result) return result * signOf(n);
      }
      return a - b;
    });
  }
  const sorted = new Array(length);
  for (let i = 0; i < length; i++) sorted[i] = items[order[i]];
  return sorted;
}
