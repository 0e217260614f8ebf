import type { AnyFunction } from "../../_internal/types.ts";
import { expectFunction } from "../_internal/expect_function.ts";
import { host } from "../_internal/host.ts";
import type { Loose } from "../_internal/types.ts";
import { toInteger } from "../lang/to_integer.ts";
import { arityOf, withArity } from "./_arity.ts";
import {
  activePlaceholder,
  fillLeft,
  fillRight,
  HOLE,
  markHoles,
  placeholderOf,
  withPlaceholder,
} from "./_placeholder.ts";
import { createWrapper } from "./_wrapper.ts";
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
export const curry: Curry = /* @__PURE__ */ withPlaceholder((
  func,
  arity,
  guard,
) =>
  start(
    func,
    guard ? undefined : arity,
    fillLeft,
    placeholderOf("curry", curry),
  )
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
export const curryRight: CurryRight = /* @__PURE__ */ withPlaceholder((
  func,
  arity,
  guard,
) =>
  start(
    func,
    guard ? undefined : arity,
    fillRight,
    placeholderOf("curryRight", curryRight),
  )
);

/** What each curried function that holds no arguments yet was made from. */
const origins = new WeakMap<
  AnyFunction,
  { func: AnyFunction; fill: typeof fillLeft }
>();

function start(
  func: AnyFunction,
  arity: unknown,
  fill: typeof fillLeft,
  placeholder: unknown,
): AnyFunction {
  expectFunction(func);
  const count = arity === undefined ? arityOf(func) : toInteger(arity);
  // Currying twice is currying once, from the left if either was.
  const origin = origins.get(func);
  if (origin) func = origin.func;
  if (origin?.fill === fillLeft) fill = fillLeft;
  const copy = host;

  function stage(
    held: unknown[],
    holes: number[],
    needed: number,
    usual: unknown,
  ): AnyFunction {
    const curried: Loose = createWrapper(func, (invoke, self, args) => {
      const open = activePlaceholder(copy, curried.placeholder);
      let missing = needed - args.length;
      // A placeholder that a first call has no use for reaches `func` as a hole.
      if (curried === first && needed > 0) {
        missing += markHoles(args, open).length;
      } else for (const arg of args) if (arg === open) missing++;
      const all = fill(held, holes, args, HOLE);
      return missing > 0
        ? stage(all, markHoles(all, open), missing, curried.placeholder)
        : invoke(func, self, all);
    });
    curried.placeholder = usual;
    return curried;
  }

  const first = stage([], [], count, placeholder);
  origins.set(first, { func, fill });
  return withArity(count, first);
}
