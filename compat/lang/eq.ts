/**
 * Whether two values are the same, with `NaN` equal to itself.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { eq } from "@scope/toolkit/compat";
 *
 * assertEquals(eq(NaN, NaN), true);
 * ```
 */
export function eq(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}
