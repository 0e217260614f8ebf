import type { AnyFunction } from "../../_internal/types.ts";
import type {
  OpenParameters,
  OpenParametersRight,
  TrailingArguments,
} from "../../function/partial.ts";
import type {
  HasPlaceholder,
  OrPlaceholders,
  Placeholder,
} from "./placeholder.ts";

/** The curried function that still needs `Args`, or `R` if that is none. */
export type CurriedFunctionOf<Args, R> = Args extends [] ? R
  : Args extends [infer T1] ? CurriedFunction1<T1, R>
  : Args extends [infer T1, infer T2] ? CurriedFunction2<T1, T2, R>
  : Args extends [infer T1, infer T2, infer T3]
    ? CurriedFunction3<T1, T2, T3, R>
  : Args extends [infer T1, infer T2, infer T3, infer T4]
    ? CurriedFunction4<T1, T2, T3, T4, R>
  : Args extends [infer T1, infer T2, infer T3, infer T4, infer T5]
    ? CurriedFunction5<T1, T2, T3, T4, T5, R>
  : AnyFunction;

/** A function curried from the left that needs 1 more argument. */
export interface CurriedFunction1<T1, R> extends HasPlaceholder {
  /** Gives nothing. */
  (): CurriedFunction1<T1, R>;
  /** Gives all that is needed. */
  (t1: T1): R;
}

/** A function curried from the left that needs 2 more arguments. */
export interface CurriedFunction2<T1, T2, R> extends HasPlaceholder {
  /** Gives nothing. */
  (): CurriedFunction2<T1, T2, R>;
  /** Gives the first. */
  (t1: T1): CurriedFunction1<T2, R>;
  /** Gives some, with placeholders for others. */
  <Given extends Partial<OrPlaceholders<[T1, T2]>>>(
    ...args: Given
  ): CurriedFunctionOf<OpenParameters<[T1, T2], Given, Placeholder>, R>;
  /** Gives all that is needed. */
  (t1: T1, t2: T2): R;
}

/** A function curried from the left that needs 3 more arguments. */
export interface CurriedFunction3<T1, T2, T3, R> extends HasPlaceholder {
  /** Gives nothing. */
  (): CurriedFunction3<T1, T2, T3, R>;
  /** Gives the first. */
  (t1: T1): CurriedFunction2<T2, T3, R>;
  /** Gives the first 2. */
  (t1: T1, t2: T2): CurriedFunction1<T3, R>;
  /** Gives some, with placeholders for others. */
  <Given extends Partial<OrPlaceholders<[T1, T2, T3]>>>(
    ...args: Given
  ): CurriedFunctionOf<OpenParameters<[T1, T2, T3], Given, Placeholder>, R>;
  /** Gives all that is needed. */
  (t1: T1, t2: T2, t3: T3): R;
}

/** A function curried from the left that needs 4 more arguments. */
export interface CurriedFunction4<T1, T2, T3, T4, R> extends HasPlaceholder {
  /** Gives nothing. */
  (): CurriedFunction4<T1, T2, T3, T4, R>;
  /** Gives the first. */
  (t1: T1): CurriedFunction3<T2, T3, T4, R>;
  /** Gives the first 2. */
  (t1: T1, t2: T2): CurriedFunction2<T3, T4, R>;
  /** Gives the first 3. */
  (t1: T1, t2: T2, t3: T3): CurriedFunction1<T4, R>;
  /** Gives some, with placeholders for others. */
  <Given extends Partial<OrPlaceholders<[T1, T2, T3, T4]>>>(
    ...args: Given
  ): CurriedFunctionOf<OpenParameters<[T1, T2, T3, T4], Given, Placeholder>, R>;
  /** Gives all that is needed. */
  (t1: T1, t2: T2, t3: T3, t4: T4): R;
}

/** A function curried from the left that needs 5 more arguments. */
export interface CurriedFunction5<T1, T2, T3, T4, T5, R>
  extends HasPlaceholder {
  /** Gives nothing. */
  (): CurriedFunction5<T1, T2, T3, T4, T5, R>;
  /** Gives the first. */
  (t1: T1): CurriedFunction4<T2, T3, T4, T5, R>;
  /** Gives the first 2. */
  (t1: T1, t2: T2): CurriedFunction3<T3, T4, T5, R>;
  /** Gives the first 3. */
  (t1: T1, t2: T2, t3: T3): CurriedFunction2<T4, T5, R>;
  /** Gives the first 4. */
  (t1: T1, t2: T2, t3: T3, t4: T4): CurriedFunction1<T5, R>;
  /** Gives some, with placeholders for others. */
  <Given extends Partial<OrPlaceholders<[T1, T2, T3, T4, T5]>>>(
    ...args: Given
  ): CurriedFunctionOf<
    OpenParameters<[T1, T2, T3, T4, T5], Given, Placeholder>,
    R
  >;
  /** Gives all that is needed. */
  (t1: T1, t2: T2, t3: T3, t4: T4, t5: T5): R;
}

/** The type of `curry`. */
export interface Curry extends HasPlaceholder {
  /** Curries a function of 1 argument. */
  <T1, R>(func: (t1: T1) => R, arity?: number): CurriedFunction1<T1, R>;
  /** Curries a function of 2 arguments. */
  <T1, T2, R>(
    func: (t1: T1, t2: T2) => R,
    arity?: number,
  ): CurriedFunction2<T1, T2, R>;
  /** Curries a function of 3 arguments. */
  <T1, T2, T3, R>(
    func: (t1: T1, t2: T2, t3: T3) => R,
    arity?: number,
  ): CurriedFunction3<T1, T2, T3, R>;
  /** Curries a function of 4 arguments. */
  <T1, T2, T3, T4, R>(
    func: (t1: T1, t2: T2, t3: T3, t4: T4) => R,
    arity?: number,
  ): CurriedFunction4<T1, T2, T3, T4, R>;
  /** Curries a function of 5 arguments. */
  <T1, T2, T3, T4, T5, R>(
    func: (t1: T1, t2: T2, t3: T3, t4: T4, t5: T5) => R,
    arity?: number,
  ): CurriedFunction5<T1, T2, T3, T4, T5, R>;
  /** Curries any other function. */
  (func: AnyFunction, arity?: number): AnyFunction;
}

/** The curried function that still needs `Args`, or `R` if that is none. */
export type RightCurriedFunctionOf<Args, R> = Args extends [] ? R
  : Args extends [infer T1] ? RightCurriedFunction1<T1, R>
  : Args extends [infer T1, infer T2] ? RightCurriedFunction2<T1, T2, R>
  : Args extends [infer T1, infer T2, infer T3]
    ? RightCurriedFunction3<T1, T2, T3, R>
  : Args extends [infer T1, infer T2, infer T3, infer T4]
    ? RightCurriedFunction4<T1, T2, T3, T4, R>
  : Args extends [infer T1, infer T2, infer T3, infer T4, infer T5]
    ? RightCurriedFunction5<T1, T2, T3, T4, T5, R>
  : AnyFunction;

/** A function curried from the right that needs 1 more argument. */
export interface RightCurriedFunction1<T1, R> extends HasPlaceholder {
  /** Gives nothing. */
  (): RightCurriedFunction1<T1, R>;
  /** Gives all that is needed. */
  (t1: T1): R;
}

/** A function curried from the right that needs 2 more arguments. */
export interface RightCurriedFunction2<T1, T2, R> extends HasPlaceholder {
  /** Gives nothing. */
  (): RightCurriedFunction2<T1, T2, R>;
  /** Gives the last. */
  (t2: T2): RightCurriedFunction1<T1, R>;
  /** Gives some, with placeholders for others. */
  <Given extends unknown[] & TrailingArguments<OrPlaceholders<[T1, T2]>>>(
    ...args: Given
  ): RightCurriedFunctionOf<
    OpenParametersRight<[T1, T2], Given, Placeholder>,
    R
  >;
  /** Gives all that is needed. */
  (t1: T1, t2: T2): R;
}

/** A function curried from the right that needs 3 more arguments. */
export interface RightCurriedFunction3<T1, T2, T3, R> extends HasPlaceholder {
  /** Gives nothing. */
  (): RightCurriedFunction3<T1, T2, T3, R>;
  /** Gives the last. */
  (t3: T3): RightCurriedFunction2<T1, T2, R>;
  /** Gives the last 2. */
  (t2: T2, t3: T3): RightCurriedFunction1<T1, R>;
  /** Gives some, with placeholders for others. */
  <Given extends unknown[] & TrailingArguments<OrPlaceholders<[T1, T2, T3]>>>(
    ...args: Given
  ): RightCurriedFunctionOf<
    OpenParametersRight<[T1, T2, T3], Given, Placeholder>,
    R
  >;
  /** Gives all that is needed. */
  (t1: T1, t2: T2, t3: T3): R;
}

/** A function curried from the right that needs 4 more arguments. */
export interface RightCurriedFunction4<T1, T2, T3, T4, R>
  extends HasPlaceholder {
  /** Gives nothing. */
  (): RightCurriedFunction4<T1, T2, T3, T4, R>;
  /** Gives the last. */
  (t4: T4): RightCurriedFunction3<T1, T2, T3, R>;
  /** Gives the last 2. */
  (t3: T3, t4: T4): RightCurriedFunction2<T1, T2, R>;
  /** Gives the last 3. */
  (t2: T2, t3: T3, t4: T4): RightCurriedFunction1<T1, R>;
  /** Gives some, with placeholders for others. */
  <
    Given extends
      & unknown[]
      & TrailingArguments<OrPlaceholders<[T1, T2, T3, T4]>>,
  >(
    ...args: Given
  ): RightCurriedFunctionOf<
    OpenParametersRight<[T1, T2, T3, T4], Given, Placeholder>,
    R
  >;
  /** Gives all that is needed. */
  (t1: T1, t2: T2, t3: T3, t4: T4): R;
}

/** A function curried from the right that needs 5 more arguments. */
export interface RightCurriedFunction5<T1, T2, T3, T4, T5, R>
  extends HasPlaceholder {
  /** Gives nothing. */
  (): RightCurriedFunction5<T1, T2, T3, T4, T5, R>;
  /** Gives the last. */
  (t5: T5): RightCurriedFunction4<T1, T2, T3, T4, R>;
  /** Gives the last 2. */
  (t4: T4, t5: T5): RightCurriedFunction3<T1, T2, T3, R>;
  /** Gives the last 3. */
  (t3: T3, t4: T4, t5: T5): RightCurriedFunction2<T1, T2, R>;
  /** Gives the last 4. */
  (t2: T2, t3: T3, t4: T4, t5: T5): RightCurriedFunction1<T1, R>;
  /** Gives some, with placeholders for others. */
  <
    Given extends
      & unknown[]
      & TrailingArguments<OrPlaceholders<[T1, T2, T3, T4, T5]>>,
  >(
    ...args: Given
  ): RightCurriedFunctionOf<
    OpenParametersRight<[T1, T2, T3, T4, T5], Given, Placeholder>,
    R
  >;
  /** Gives all that is needed. */
  (t1: T1, t2: T2, t3: T3, t4: T4, t5: T5): R;
}

/** The type of `curryRight`. */
export interface CurryRight extends HasPlaceholder {
  /** Curries a function of 1 argument. */
  <T1, R>(func: (t1: T1) => R, arity?: number): RightCurriedFunction1<T1, R>;
  /** Curries a function of 2 arguments. */
  <T1, T2, R>(
    func: (t1: T1, t2: T2) => R,
    arity?: number,
  ): RightCurriedFunction2<T1, T2, R>;
  /** Curries a function of 3 arguments. */
  <T1, T2, T3, R>(
    func: (t1: T1, t2: T2, t3: T3) => R,
    arity?: number,
  ): RightCurriedFunction3<T1, T2, T3, R>;
  /** Curries a function of 4 arguments. */
  <T1, T2, T3, T4, R>(
    func: (t1: T1, t2: T2, t3: T3, t4: T4) => R,
    arity?: number,
  ): RightCurriedFunction4<T1, T2, T3, T4, R>;
  /** Curries a function of 5 arguments. */
  <T1, T2, T3, T4, T5, R>(
    func: (t1: T1, t2: T2, t3: T3, t4: T4, t5: T5) => R,
    arity?: number,
  ): RightCurriedFunction5<T1, T2, T3, T4, T5, R>;
  /** Curries any other function. */
  (func: AnyFunction, arity?: number): AnyFunction;
}
