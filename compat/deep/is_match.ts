import { ownKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { compareValues } from "./_equal.ts";
import { matcher } from "./_matcher.ts";
import { Stack } from "./_stack.ts";

/** Decides whether a value matches, or returns `undefined` for the usual rules. */
export type IsMatchWithCustomizer = (
  value: Loose,
  other: Loose,
  indexOrKey: PropertyKey,
  object: Loose,
  source: Loose,
  stack: Loose,
) => boolean | undefined | void;

/**
 * Whether an object holds everything that `source` does, at any depth.
 *
 * An array, Map or Set in `source` matches one that has its items in any order,
 * so an empty one matches all of its kind.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { isMatch } from "@scope/toolkit/compat";
 *
 * assert(isMatch({ a: 1, tags: ["x", "y"] }, { tags: ["y"] }));
 * ```
 */
export function isMatch(object: unknown, source: unknown): boolean {
  return object === source || matcher(source)(object);
}

/**
 * Like {@link isMatch}, but asks a callback about each pair of values first.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { isMatchWith } from "@scope/toolkit/compat";
 *
 * assert(isMatchWith({ n: 5 }, { n: 3 }, (value, least) => value >= least));
 * ```
 */
export function isMatchWith(
  object: Loose,
  source: Loose,
  customizer?: IsMatchWithCustomizer,
): boolean {
  if (typeof customizer !== "function") return matcher(source)(object);
  const keys = ownKeys(source);
  if (object === null || object === undefined) return !keys.length;
  const parts = keys.map((key) => source[key]);
  object = Object(object);
  return keys.every((key) => key in object) && keys.every((key, i) => {
    const value = object[key];
    const stack = new Stack();
    const verdict = customizer(value, parts[i], key, object, source, stack);
    return verdict === undefined
      ? compareValues(parts[i], value, "partial", { customizer, stack })
      : verdict;
  });
}
