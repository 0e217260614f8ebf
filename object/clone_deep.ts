// deno-lint-ignore-file no-explicit-any -- a callback inspects values of every type
import { assertFunction } from "../_internal/assert_argument.ts";
import { copyDeep } from "../_internal/copy_walk.ts";
import { copyForWalk } from "./_copy.ts";

/**
 * Copies a value and all that it holds, at any depth.
 *
 * It copies plain objects, class instances, arrays with their holes, Dates,
 * regular expressions, Maps, Sets, errors with their `cause` and stack, binary
 * data, boxed values, URLs and `URLSearchParams`. Prototypes, symbol keys, cycles
 * and shared references are kept. An own getter becomes its value.
 *
 * - Functions, promises, weak collections, Blobs and other built-ins with no
 *   readable content are not copied.
 * - A Map keeps its keys, so that they still find their values. A key that is
 *   also copied as part of the data is replaced by that copy.
 * - `#private` fields cannot be read from outside: copy such instances with
 *   {@link cloneDeepWith}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cloneDeep } from "@scope/toolkit/object";
 *
 * const order = { lines: [{ count: 1 }], placed: new Date(0) };
 * cloneDeep(order).lines[0].count = 2;
 * assertEquals(order.lines[0].count, 1);
 * ```
 */
export function cloneDeep<T>(value: T): T {
  return copyDeep(value, copyForWalk) as T;
}

/**
 * Gives {@link cloneDeepWith} the copy of a value, or `undefined` for the usual
 * one. `key` is a property, an index or a Map's key, and is `undefined` for the
 * root and for a Set's members. `copies` maps each object met so far to its copy.
 */
export type CloneDeepCustomizer<T> = (
  value: any,
  key: any,
  root: T,
  copies: Map<any, any>,
) => unknown;

/**
 * Like {@link cloneDeep}, but asks a callback for the copy of each value first.
 *
 * What the callback returns is used as it is, and not looked into.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cloneDeepWith } from "@scope/toolkit/object";
 *
 * const safe = cloneDeepWith(
 *   { user: { name: "Ada", token: "s3cret" } },
 *   (_value, key) => key === "token" ? "hidden" : undefined,
 * );
 * assertEquals(safe, { user: { name: "Ada", token: "hidden" } });
 * ```
 *
 * @throws {TypeError} If `cloneValue` is not a function.
 */
export function cloneDeepWith<T>(
  value: T,
  cloneValue: CloneDeepCustomizer<T>,
): T {
  assertFunction("cloneValue", cloneValue);
  const copies = new Map();
  const customize = (child: unknown, key?: unknown) =>
    cloneValue(child, key, value, copies);
  const custom = customize(value);
  return (custom === undefined
    ? copyDeep(value, copyForWalk, customize, copies)
    : custom) as T;
}
