import { tagOf } from "../_internal/kind.ts";

/**
 * `instanceof` that also accepts an error of the same name from the platform,
 * another realm or another copy of this library. A subclass inherits the check
 * but has no claim to the name, so it gets the ordinary one.
 */
function isInstance(
  value: unknown,
  Class: { prototype: object },
  name: string | false,
): boolean {
  return Object.prototype.isPrototypeOf.call(
    Class.prototype,
    value as object,
  ) ||
    (value instanceof Error || /^(Error|DOMException)$/.test(tagOf(value))) &&
      (value as Error).name === name;
}

/**
 * The error of an operation that was cancelled.
 *
 * `instanceof` holds for every error named "AbortError", such as the default
 * reason of an `AbortSignal`.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { AbortError } from "@scope/toolkit/async";
 *
 * assert(new AbortError() instanceof AbortError);
 * assert(AbortSignal.abort().reason instanceof AbortError);
 * ```
 */
export class AbortError extends Error {
  /** "AbortError". */
  override name = "AbortError";

  /** Makes the error, with a `cause` if one is given. */
  constructor(message = "The operation was aborted", options?: ErrorOptions) {
    super(message, options);
  }

  /** Recognises errors by name. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, this === AbortError && "AbortError");
  }
}

/**
 * The error of an operation that ran out of time.
 *
 * `instanceof` holds for every error named "TimeoutError", such as the reason
 * of `AbortSignal.timeout`.
 *
 * @example
 * ```ts
 * import { assert, assertRejects } from "@std/assert";
 * import { timeout, TimeoutError } from "@scope/toolkit/async";
 *
 * await assertRejects(() => timeout(1), TimeoutError);
 * assert(new DOMException("late", "TimeoutError") instanceof TimeoutError);
 * ```
 */
export class TimeoutError extends Error {
  /** "TimeoutError". */
  override name = "TimeoutError";

  /** Makes the error, with a `cause` if one is given. */
  constructor(message = "The operation was timed out", options?: ErrorOptions) {
    super(message, options);
  }

  /** Recognises errors by name. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, this === TimeoutError && "TimeoutError");
  }
}

/**
 * The error of a call that a circuit breaker refused. Its `cause` is the
 * failure that opened the circuit.
 *
 * @example
 * ```ts
 * import { assertEquals, assertRejects } from "@std/assert";
 * import { circuitBreaker, CircuitOpenError } from "@scope/toolkit/async";
 *
 * const call = circuitBreaker(() => Promise.reject("down"), { threshold: 1 });
 * await assertRejects(call);
 * const error = await assertRejects(call, CircuitOpenError);
 * assertEquals(error.cause, "down");
 * ```
 */
export class CircuitOpenError extends Error {
  /** "CircuitOpenError". */
  override name = "CircuitOpenError";

  /** Makes the error, with a `cause` if one is given. */
  constructor(message = "The circuit is open", options?: ErrorOptions) {
    super(message, options);
  }

  /** Recognises errors by name. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const name = this === CircuitOpenError && "CircuitOpenError";
    return isInstance(value, this, name);
  }
}
