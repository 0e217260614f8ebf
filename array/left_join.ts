import {
  assertArray,
  assertElementCount,
  assertFunction,
} from "../_internal/assert_argument.ts";
import { type ItemSelector, toGetter } from "../_internal/selector.ts";

/**
 * Joins two arrays on a key, as SQL's `LEFT JOIN` does.
 *
 * A row of `left` gives one result for each row of `right` that matches, or
 * `merge(row, undefined)` if none does. Keys are compared as in a `Map`, so
 * dates match by identity, and `null` and `undefined` match nothing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { leftJoin } from "@scope/toolkit/array";
 *
 * const users = [{ id: 1 }, { id: 2 }];
 * const pets = [{ owner: { id: 1 }, name: "Rex" }];
 * assertEquals(
 *   leftJoin(users, pets, "id", "owner.id", (user, pet) => [user.id, pet?.name]),
 *   [[1, "Rex"], [2, undefined]],
 * );
 * ```
 *
 * @throws {RangeError} If there would be over 50 million rows.
 */
export function leftJoin<L, R, Merged>(
  left: readonly L[],
  right: readonly R[],
  leftKey: ItemSelector<L>,
  rightKey: ItemSelector<R>,
  merge: (left: L, right: R | undefined) => Merged,
): Merged[] {
  assertArray("left", left);
  assertArray("right", right);
  const leftKeyOf = toGetter("leftKey", leftKey);
  const rightKeyOf = toGetter("rightKey", rightKey);
  assertFunction("merge", merge);

  const byKey = new Map<unknown, R[]>();
  for (let i = 0; i < right.length; i++) {
    const key = rightKeyOf(right[i], i, right);
    if (key === undefined || key === null) continue;
    const rows = byKey.get(key);
    if (rows) rows.push(right[i]);
    else byKey.set(key, [right[i]]);
  }

  const unmatched = [undefined];
  const matches: (R | undefined)[][] = new Array(left.length);
  let count = 0;
  for (let i = 0; i < matches.length; i++) {
    matches[i] = byKey.get(leftKeyOf(left[i], i, left)) ?? unmatched;
    count += matches[i].length;
  }
  assertElementCount("the row count of the join of left and right", count);

  const joined: Merged[] = [];
  for (let i = 0; i < matches.length; i++) {
    for (const match of matches[i]) joined.push(merge(left[i], match));
  }
  return joined;
}
