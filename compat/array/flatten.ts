import type { List, Loose, Many, Maybe } from "../_internal/types.ts";
import { toInteger } from "../lang/to_integer.ts";
import { flattenLevels, flattenOnce } from "./_flatten.ts";

/** The items of `T` if it is an array, or else `T` itself. */
export type ShallowItem<T> = T extends readonly (infer Item)[] ? Item : T;

/** What is left of `T` once every level of arrays around it is opened. `Levels` ends the search in a recursive type. */
export type DeepItem<T, Levels extends unknown[] = []> = 0 extends 1 & T ? T
  : T extends readonly (infer Item)[]
    ? Levels["length"] extends 12 ? never : DeepItem<Item, [...Levels, 0]>
  : T;

/** An array of values and of more such arrays. */
export interface RecursiveArray<T>
  extends ReadonlyArray<T | RecursiveArray<T>> {}

/** A list of values and of arrays nested to any depth. */
export type ListOfRecursiveArraysOrValues<T> = List<T | RecursiveArray<T>>;

/**
 * Opens one level of nested arrays.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { flatten } from "@scope/toolkit/compat";
 *
 * assertEquals(flatten([1, [2, 3], [4]]), [1, 2, 3, 4]);
 * ```
 */
export function flatten<T>(array: Maybe<List<Many<T>>>): T[] {
  return array?.length ? flattenOnce(array) : [];
}

/**
 * Opens every level of nested arrays, however many there are.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { flattenDeep } from "@scope/toolkit/compat";
 *
 * assertEquals(flattenDeep([1, [2, [3, [4]]]]), [1, 2, 3, 4]);
 * ```
 *
 * @throws {RangeError} If an array contains itself.
 */
export function flattenDeep<T>(
  array: Maybe<ListOfRecursiveArraysOrValues<T>>,
): Exclude<T, readonly unknown[]>[];
/** Opens arrays of different types. */
export function flattenDeep<T>(array: Maybe<List<T>>): DeepItem<T>[];
export function flattenDeep(array: Loose): unknown[] {
  return array?.length ? flattenLevels(array, Infinity) : [];
}

/**
 * Opens `depth` levels of nested arrays, 1 by default.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { flattenDepth } from "@scope/toolkit/compat";
 *
 * assertEquals(flattenDepth([1, [2, [3]]], 2), [1, 2, 3]);
 * ```
 *
 * @throws {RangeError} If an array contains itself and `depth` is over 10,000.
 */
export function flattenDepth<T>(
  array: Maybe<ListOfRecursiveArraysOrValues<T>>,
  depth?: number,
): T[] {
  return array?.length
    ? flattenLevels(array, depth === undefined ? 1 : toInteger(depth))
    : [];
}
