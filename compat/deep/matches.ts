import type { PropertyPath } from "../_internal/types.ts";
import { matcher, propertyMatcher } from "./_matcher.ts";
import { copySource } from "./_copy.ts";

/**
 * Makes a test for values that hold everything in `source`, as `isMatch` does.
 *
 * It copies `source`, so later changes to that do not count.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { matches } from "@scope/toolkit/compat";
 *
 * const users = [{ name: "Ada", admin: true }, { name: "Bo", admin: false }];
 * assertEquals(users.filter(matches({ admin: true })), [users[0]]);
 * ```
 */
export function matches<T, V = unknown>(source: T): (value: V) => boolean {
  return matcher(copySource(source));
}

/**
 * Makes a test for values that match `srcValue` at a path, as `isMatch` does.
 *
 * It copies `srcValue`, so later changes to that do not count.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { matchesProperty } from "@scope/toolkit/compat";
 *
 * assert(matchesProperty("user.name", "Ada")({ user: { name: "Ada" } }));
 * ```
 */
export function matchesProperty<T, V = unknown>(
  path: PropertyPath,
  srcValue: T,
): (value: V) => boolean {
  return propertyMatcher(path, copySource(srcValue));
}
