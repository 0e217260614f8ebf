import { isIndex } from "../_internal/is_index.ts";
import { pathReader } from "../_internal/path.ts";
import type {
  List,
  Loose,
  Many,
  Maybe,
  PropertyName,
} from "../_internal/types.ts";
import { unset } from "../object/unset.ts";
import { compareValues } from "./_compare_values.ts";
import { flattenOnce } from "./_flatten.ts";
import { removeOne } from "./_remove_at.ts";

/**
 * Removes the items at the given positions from an array, in place, and returns
 * them. A path that is not a position deletes that property.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pullAt } from "@scope/toolkit/compat";
 *
 * const letters = ["a", "b", "c"];
 * assertEquals(pullAt(letters, [2, 0]), ["c", "a"]);
 * assertEquals(letters, ["b"]);
 * ```
 */
export function pullAt<T>(
  array: Maybe<List<T>>,
  ...indexes: Many<PropertyName>[]
): T[];
// The default keeps the function's `length` at lodash's 0.
export function pullAt(
  array: Loose = undefined,
  ...indexes: unknown[]
): unknown[] {
  const paths = flattenOnce(indexes);
  const pulled = paths.map((path) => pathReader(path)(array));
  const length = array === null || array === undefined ? 0 : array.length;
  const targets = paths
    .map((path) => isIndex(path, length) ? Number(path) : path)
    .sort(compareValues);
  if (!array) return pulled;

  // From the last to the first, so that a removal moves no position still to come.
  for (let i = targets.length - 1; i >= 0; i--) {
    const target = targets[i];
    const isRepeat = i < targets.length - 1 && target === targets[i + 1];
    if (isRepeat) continue;
    if (isIndex(target)) removeOne(array, target);
    else unset(array, target);
  }
  return pulled;
}
