// deno-lint-ignore-file no-explicit-any -- a callback inspects values of every type
import { assertFunction } from "../_internal/assert_argument.ts";
import { conclude } from "../_internal/comparison.ts";
import { createEquality, equal } from "./_equal.ts";

/**
 * Whether two values have the same content, at any depth and through cycles.
 *
 * - Primitives compare as with `===`, but `NaN` equals `NaN`, and a boxed value
 *   equals its primitive.
 * - Objects compare by their own enumerable properties, symbols included, in any
 *   order. They must be of one class, or both plain.
 * - Arrays compare by their items, and a hole equals `undefined`.
 * - Maps and Sets compare in any order, their keys and members by content.
 * - Errors compare by name, message, `cause`, `errors` and enumerable properties.
 * - Dates, regular expressions, URLs, `URLSearchParams` and binary data compare
 *   by value.
 * - Functions, promises, weak collections, Blobs and other built-ins with no
 *   readable content equal only themselves. `#private` fields are not seen.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { isEqual } from "@scope/toolkit/predicate";
 *
 * assert(isEqual({ ids: new Set([{ n: 1 }]) }, { ids: new Set([{ n: 1 }]) }));
 * assert(!isEqual(new Error("x"), new Error("y")));
 * ```
 */
export function isEqual(a: unknown, b: unknown): boolean {
  const state = createEquality();
  return conclude(state, equal(a, b, state, 0));
}

/**
 * Decides for {@link isEqualWith} whether `x` and `y` are equal, or returns
 * `undefined` to leave it to the usual rules. `key` is where the parents hold
 * them: a property, an index or a Map's key. `stack` maps the enclosing objects
 * on the left to those on the right, up to 100 levels of them. The outermost
 * pair has only `x` and `y`.
 */
export type IsEqualCustomizer = (
  x: any,
  y: any,
  key?: any,
  xParent?: any,
  yParent?: any,
  stack?: Map<any, any>,
) => boolean | void;

/**
 * Like {@link isEqual}, but asks a callback about each pair of values first.
 *
 * The callback is not asked about a key that only one side has. It may be asked
 * about a pair more than once, and about members of two Sets in any combination,
 * which takes quadratic time if their orders differ.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { isEqualWith } from "@scope/toolkit/predicate";
 *
 * const close = (x: unknown, y: unknown) =>
 *   typeof x === "number" && typeof y === "number"
 *     ? Math.abs(x - y) < 1e-9
 *     : undefined;
 * assert(isEqualWith({ total: 0.1 + 0.2 }, { total: 0.3 }, close));
 * ```
 *
 * @throws {TypeError} If `areValuesEqual` is not a function.
 */
export function isEqualWith(
  a: unknown,
  b: unknown,
  areValuesEqual: IsEqualCustomizer,
): boolean {
  assertFunction("areValuesEqual", areValuesEqual);
  const stack = new Map<unknown, unknown>();
  const open = (x: unknown, y: unknown, depth: number) => {
    // Every pair is remembered, so a cycle is not shown to the callback again.
    state.fuel = 0;
    if (typeof x !== "object" || stack.has(x)) return equal(x, y, state, depth);
    stack.set(x, y);
    const soFar = equal(x, y, state, depth);
    stack.delete(x);
    return soFar;
  };
  const state = createEquality((x, y, key, xParent, yParent, depth) => {
    const verdict = areValuesEqual(x, y, key, xParent, yParent, stack);
    return verdict === undefined ? open(x, y, depth) : !!verdict;
  });
  const verdict = areValuesEqual(a, b);
  return verdict === undefined ? conclude(state, open(a, b, 0)) : !!verdict;
}
