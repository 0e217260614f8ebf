import type { Loose } from "../_internal/types.ts";
import type { Action } from "./_action.ts";

/** A wrapper's state, under the names that packages built on lodash use. */
export interface Wrapper {
  __wrapped__: unknown;
  __actions__: Action[];
  /** Whether the chain is explicit. */
  __chain__: boolean;
  /** How far `next` has got, and the values that it hands out. */
  __index__: number;
  __values__: unknown[] | undefined;
  [method: string]: Loose;
}

/** A method of wrappers. */
export type Method = (this: Wrapper, ...args: Loose[]) => unknown;

/** Methods by name. */
export type Methods = Record<PropertyKey, Method>;

/** One copy of `_`, and the class of its wrappers. */
export interface Library {
  lodash: Loose;
  Wrapper: WrapperClass;
}

/** Makes a wrapper that belongs to one copy of `_`. */
type WrapperClass = new (
  value: unknown,
  actions: Action[],
  explicit: boolean,
) => Wrapper;

/** Makes a bare `_`, with no functions or methods yet, and its wrappers' class. */
export function createLibrary(): Library {
  function LodashWrapper(
    this: Wrapper,
    value: unknown,
    actions: Action[],
    explicit: boolean,
  ): void {
    this.__wrapped__ = value;
    this.__actions__ = actions;
    this.__chain__ = explicit;
    this.__index__ = 0;
    this.__values__ = undefined;
  }
  const Class = LodashWrapper as unknown as WrapperClass;

  function lodash(value: Loose): Wrapper {
    if (typeof value !== "object" || !value || Array.isArray(value)) {
      return new Class(value, [], false);
    }
    if (value instanceof Class) return value;
    if (!Object.hasOwn(value, "__wrapped__")) {
      return new Class(value, [], false);
    }
    // Another copy's wrapper: carry on from where it is.
    const actions = [...(value.__actions__ ?? [])];
    const adopted = new Class(value.__wrapped__, actions, !!value.__chain__);
    adopted.__index__ = value.__index__;
    adopted.__values__ = value.__values__;
    return adopted;
  }

  Object.setPrototypeOf(Class.prototype, lodash.prototype);
  return { lodash, Wrapper: Class };
}
