/** The members of `T` whose `typeof` may be "object", apart from `null`. */
export type ObjectLikeMembers<T> =
  // deno-lint-ignore ban-types
  & Exclude<T, Function | string | number | bigint | boolean | symbol>
  & object;

/**
 * Tells whether a value is not `null` and its `typeof` is "object".
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isObjectLike } from "@scope/toolkit/predicate";
 *
 * assertEquals(isObjectLike([]), true);
 * assertEquals(isObjectLike(null), false);
 * assertEquals(isObjectLike(() => {}), false);
 * ```
 */
export function isObjectLike<T>(value: T): value is ObjectLikeMembers<T> {
  return typeof value === "object" && value !== null;
}
