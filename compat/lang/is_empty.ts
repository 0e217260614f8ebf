import type { Checked } from "../../predicate/types.ts";
import { isPrototype } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { hasTag } from "./_base_tag.ts";
import { isArguments } from "./is_arguments.ts";
import { isArrayLike } from "./is_array_like.ts";
import { isTypedArray } from "./is_typed_array.ts";

/**
 * Whether a value has no items or own enumerable string keys. Numbers and
 * booleans have none.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isEmpty } from "@scope/toolkit/compat";
 *
 * assertEquals(isEmpty({}), true);
 * assertEquals(isEmpty([0]), false);
 * assertEquals(isEmpty(7), true);
 * ```
 */
export function isEmpty<T>(
  value?: T,
): value is T & (null | undefined | Checked<"empty">);
export function isEmpty(value?: Loose): boolean {
  if (value === null || value === undefined) return true;
  if (typeof value === "string" || Array.isArray(value)) return !value.length;
  if (
    isArrayLike(value) &&
    (typeof (value as Loose).splice === "function" || isTypedArray(value) ||
      isArguments(value))
  ) return !value.length;
  // Only what has a tag can be a Map or a Set, which saves reading it twice.
  if (
    Symbol.toStringTag in Object(value) &&
    (hasTag(value, "Map") || hasTag(value, "Set"))
  ) return !value.size;
  for (const key in value) {
    if (
      {}.hasOwnProperty.call(value, key) &&
      (key !== "constructor" || !isPrototype(value))
    ) return false;
  }
  return true;
}
