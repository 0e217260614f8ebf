import type { AnyFunction } from "../../_internal/types.ts";
import type { Loose } from "../_internal/types.ts";

/** Calls the wrapped function with the arguments that a wrapper settled on. */
export type Invoke = (func: Loose, self: unknown, args: unknown[]) => unknown;

const call: Invoke = (func, self, args) => func.apply(self, args);
const construct: Invoke = (func, _self, args) => new func(...args);

/**
 * Makes a wrapper that passes `new` on to the function it wraps, and prints as
 * `source` does: some packages read parameter names from a function's text.
 */
export function createWrapper(
  source: unknown,
  body: (invoke: Invoke, self: unknown, args: unknown[]) => unknown,
): AnyFunction {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return body(this instanceof wrapper ? construct : call, this, args);
  }
  return Object.defineProperty(wrapper, "toString", {
    value: () => String(source),
    configurable: true,
    writable: true,
  });
}
