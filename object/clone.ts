import { shallowCopy } from "./_copy.ts";

/**
 * Copies one level of a value: the copy holds the same children.
 *
 * It knows the kinds that `cloneDeep` does, and keeps the prototype. Primitives,
 * and objects with no readable content such as functions and promises, are
 * returned as they are.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { clone } from "@scope/toolkit/object";
 *
 * const original = { tags: ["a"] };
 * const copy = clone(original);
 * assert(copy !== original && copy.tags === original.tags);
 * ```
 */
export function clone<T>(value: T): T {
  return typeof value === "object" && value ? shallowCopy(value) as T : value;
}
