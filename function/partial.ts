import { assertFunction } from "../_internal/assert_argument.ts";
import type { AnyFunction } from "../_internal/types.ts";

/** Stands for an argument that a later call gives. */
export type PartialPlaceholder = symbol & { readonly "~placeholder": true };

/** The arguments `Args`, any of which may be a placeholder. */
export type WithPlaceholders<Args extends unknown[]> = {
  [Index in keyof Args]: Args[Index] | PartialPlaceholder;
};

/** Every run of arguments that ends where `Args` ends. */
export type TrailingArguments<Args> = Args extends [unknown, ...infer Others]
  ? Args | TrailingArguments<Others>
  : Args;

/** The parameters still open once `Given` fills `Args` from the left. */
export type OpenParameters<
  Args extends unknown[],
  Given extends unknown[],
  Hole = PartialPlaceholder,
> = Given extends [infer First, ...infer Others]
  ? Args extends [unknown?, ...infer Later]
    ? 0 extends 1 & First ? OpenParameters<Later, Others, Hole>
    : [First] extends [Hole] ? [Args[0], ...OpenParameters<Later, Others, Hole>]
    : OpenParameters<Later, Others, Hole>
  : []
  : Args;

/** The parameters still open once `Given` fills `Args` from the right. */
export type OpenParametersRight<
  Args extends unknown[],
  Given extends unknown[],
  Hole = PartialPlaceholder,
> = Given extends [...infer Others, infer Last]
  ? Args extends [...infer Earlier, infer Parameter]
    ? 0 extends 1 & Last ? OpenParametersRight<Earlier, Others, Hole>
    : [Last] extends [Hole]
      ? [...OpenParametersRight<Earlier, Others, Hole>, Parameter]
    : OpenParametersRight<Earlier, Others, Hole>
  : Args
  : Args;

/** `Args` with no position optional, though each still admits `undefined`. */
export type AllPositions<Args extends unknown[]> = Args extends [] ? []
  : "0" extends keyof Args
    ? Args extends [unknown?, ...infer Later]
      ? [Args[0], ...AllPositions<Later>]
    : never
  : Args;

/** The type of {@link partial}. */
export interface PartialFunction {
  /** Fixes the first arguments of `fn`. */
  <
    Args extends unknown[],
    Result,
    Given extends Partial<WithPlaceholders<Args>>,
  >(
    fn: (...args: Args) => Result,
    ...given: Given
  ): (...args: OpenParameters<Args, Given>) => Result;
  /** Leaves a position open. */
  readonly placeholder: PartialPlaceholder;
}

/** The type of {@link partialRight}. */
export interface PartialRightFunction {
  /** Fixes the last arguments of `fn`. */
  <
    Args extends unknown[],
    Result,
    Given extends
      & unknown[]
      & TrailingArguments<WithPlaceholders<AllPositions<Args>>>,
  >(
    fn: (...args: Args) => Result,
    ...given: Given
  ): (...args: OpenParametersRight<AllPositions<Args>, Given>) => Result;
  /** Leaves a position open. */
  readonly placeholder: PartialPlaceholder;
}

// Registered, so that the ESM and CommonJS copies know each other's.
const placeholder = /* @__PURE__ */ Symbol.for(
  "@scope/toolkit.placeholder",
) as PartialPlaceholder;

/**
 * Makes a function that calls `fn` with the given arguments first, then its
 * own. `partial.placeholder` leaves a position open.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { partial } from "@scope/toolkit/function";
 *
 * const divide = (a: number, b: number) => a / b;
 * assertEquals(partial(divide, 10)(2), 5);
 * assertEquals(partial(divide, partial.placeholder, 10)(2), 0.2);
 * ```
 *
 * @throws {TypeError} If `fn` is not a function.
 */
export const partial: PartialFunction = /* @__PURE__ */ createPartial(false);

/**
 * Makes a function that calls `fn` with its own arguments first, then the given
 * ones. `partialRight.placeholder` leaves a position open, for the last of its
 * own arguments.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { partialRight } from "@scope/toolkit/function";
 *
 * const fromHex = partialRight(parseInt, 16);
 * assertEquals(fromHex("ff"), 255);
 * ```
 *
 * @throws {TypeError} If `fn` is not a function.
 */
export const partialRight: PartialRightFunction = /* @__PURE__ */ createPartial(
  true,
);

function createPartial(
  fromRight: boolean,
): AnyFunction & { placeholder: PartialPlaceholder } {
  function fix(fn: AnyFunction, ...given: unknown[]) {
    assertFunction("fn", fn);
    const open = given.filter((value) => value === placeholder).length;
    function fixed(this: unknown, ...own: unknown[]) {
      const args: unknown[] = [];
      let next = 0;
      if (fromRight) {
        while (next < own.length - open) {
          args.push(own[next++]);
        }
      }
      for (const value of given) {
        args.push(value === placeholder ? own[next++] : value);
      }
      while (next < own.length) args.push(own[next++]);
      return new.target
        ? Reflect.construct(fn, args, new.target === fixed ? fn : new.target)
        : fn.apply(this, args);
    }
    if (fn.prototype) fixed.prototype = fn.prototype;
    return fixed;
  }
  return Object.assign(fix, { placeholder });
}
