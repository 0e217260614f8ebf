import type { Many } from "../_internal/types.ts";
import { flattenOnce } from "./_flatten.ts";
import { copyRange } from "./_list.ts";

/**
 * Joins arrays and single values into a new array.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { concat } from "@scope/toolkit/compat";
 *
 * assertEquals(concat([1], 2, [3, 4]), [1, 2, 3, 4]);
 * ```
 */
export function concat<T>(...values: Many<T>[]): T[] {
  if (values.length === 0) return [];
  const [base, ...additions] = values;
  const joined = Array.isArray(base) ? copyRange(base, 0, base.length) : [base];
  return flattenOnce(additions, joined);
}
