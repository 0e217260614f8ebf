// The types are loose on purpose: a curried function with placeholders, whose
// shape `convert` can change, has no signature that is both true and usable.
import type { Loose } from "../_internal/types.ts";

/** The ways in which fp differs from compat. Each is on unless it is `false`. */
export interface ConvertOptions {
  /** Whether callbacks get only the value, without its key and collection. */
  cap?: boolean | undefined;
  /** Whether a function waits until it has all its arguments. */
  curry?: boolean | undefined;
  /** Whether arguments past a function's arity are dropped. */
  fixed?: boolean | undefined;
  /** Whether a function that would change its input works on a copy. */
  immutable?: boolean | undefined;
  /** Whether the data comes last. */
  rearg?: boolean | undefined;
}

/** A function of fp. */
export interface FpFunction {
  /** Gives the result, or a function that waits for the other arguments. */
  (...args: Loose[]): Loose;
  /** Makes a version of this function with some of fp's ways turned off. */
  convert(options?: ConvertOptions): FpFunction;
  /** Leaves an argument's position open. */
  placeholder: unknown;
}
