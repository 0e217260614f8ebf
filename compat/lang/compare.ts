import { toNumber } from "./to_number.ts";

/**
 * Whether `value` is greater than `other`. Two strings compare as text, and all
 * else as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { gt } from "@scope/toolkit/compat";
 *
 * assertEquals(gt(3, 1), true);
 * ```
 */
export function gt(value: unknown, other: unknown): boolean {
  return typeof value === "string" && typeof other === "string"
    ? value > other
    : toNumber(value) > toNumber(other);
}

/**
 * Whether `value` is greater than or equal to `other`. Two strings compare as
 * text, and all else as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { gte } from "@scope/toolkit/compat";
 *
 * assertEquals(gte(3, 3), true);
 * ```
 */
export function gte(value: unknown, other: unknown): boolean {
  return typeof value === "string" && typeof other === "string"
    ? value >= other
    : toNumber(value) >= toNumber(other);
}

/**
 * Whether `value` is less than `other`. Two strings compare as text, and all
 * else as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lt } from "@scope/toolkit/compat";
 *
 * assertEquals(lt("10", "9"), true);
 * ```
 */
export function lt(value: unknown, other: unknown): boolean {
  return typeof value === "string" && typeof other === "string"
    ? value < other
    : toNumber(value) < toNumber(other);
}

/**
 * Whether `value` is less than or equal to `other`. Two strings compare as
 * text, and all else as numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lte } from "@scope/toolkit/compat";
 *
 * assertEquals(lte(1, 3), true);
 * ```
 */
export function lte(value: unknown, other: unknown): boolean {
  return typeof value === "string" && typeof other === "string"
    ? value <= other
    : toNumber(value) <= toNumber(other);
}
