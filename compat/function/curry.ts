import { startCurrying } from "./_currying.ts";
import {
  fillLeft,
  fillRight,
  placeholderOf,
  withPlaceholder,
} from "./_placeholder.ts";
import type { Curry, CurryRight } from "./curry_types.ts";

/**
 * Makes a function that collects arguments over any number of calls, and calls
 * `func` once it has `arity` of them, by default `func.length`. A placeholder
 * leaves a position open.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { curry } from "@scope/toolkit/compat";
 *
 * const add = curry((a: number, b: number, c: number) => a + b + c);
 * assertEquals(add(1)(2, 3), 6);
 * ```
 *
 * @throws {TypeError} If `func` is not a function.
 */
export const curry: Curry = /* @__PURE__ */ withPlaceholder(
  (func, arity, guard) => {
    const placeholder = placeholderOf("curry", curry);
    return startCurrying(
      func,
      guard ? undefined : arity,
      fillLeft,
      placeholder,
    );
  },
);

/**
 * Like {@link curry}, but each call's arguments go before those already
 * collected.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { curryRight } from "@scope/toolkit/compat";
 *
 * const list = curryRight((a: number, b: number, c: number) => [a, b, c]);
 * assertEquals(list(3)(1, 2), [1, 2, 3]);
 * ```
 *
 * @throws {TypeError} If `func` is not a function.
 */
export const curryRight: CurryRight = /* @__PURE__ */ withPlaceholder(
  (func, arity, guard) => {
    const placeholder = placeholderOf("curryRight", curryRight);
    return startCurrying(
      func,
      guard ? undefined : arity,
      fillRight,
      placeholder,
    );
  },
);
