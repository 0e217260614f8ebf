import { sortItems } from "./_ordering.ts";
import { toSign } from "./_to_sign.ts";
import type { SortCriterion, SortDirection } from "./types.ts";

/**
 * Sorts a copy of an array by one or more keys, each in its own direction.
 *
 * It orders keys as `sortBy` does, with `null`, `undefined` and `NaN` last in
 * both directions. Where there are fewer orders than criteria, the last order
 * holds for the rest.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { orderBy } from "@scope/toolkit/array";
 *
 * const rows = [{ n: 1 }, { n: null }, { n: 2 }];
 * assertEquals(orderBy(rows, "n", "desc"), [{ n: 2 }, { n: 1 }, { n: null }]);
 * ```
 *
 * @throws {TypeError} If a criterion is neither a property name nor a function.
 * @throws {RangeError} If an order is neither `"asc"` nor `"desc"`.
 */
export function orderBy<T>(
  items: readonly T[],
  criteria: SortCriterion<T> | readonly SortCriterion<T>[],
  orders: SortDirection | readonly SortDirection[] = "asc",
): T[] {
  const list = Array.isArray(criteria) ? criteria : [criteria];
  const descends = (Array.isArray(orders) ? orders : [orders]).map((order) =>
    toSign("orders", order) < 0
  );
  while (descends.length < list.length) descends.push(!!descends.at(-1));
  return sortItems(items, list, descends);
}
