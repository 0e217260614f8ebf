import type { AnyFunction } from "../../_internal/types.ts";
import { isIndex } from "../_internal/is_index.ts";
import type { Loose } from "../_internal/types.ts";
import { flattenOnce } from "../array/_flatten.ts";
import type { Action } from "./_action.ts";
import { evaluate } from "./_evaluate.ts";
import { LAZY_RULES, type LazyRule } from "./_plan.ts";
import { unwrappingTest } from "./_unwrapping.ts";
import type { Wrapper, WrapperClass } from "./_wrapper.ts";

type Method = (this: Wrapper, ...args: Loose[]) => unknown;

const isLazy = (action: Action | undefined) => !!action?.rule;

/** A callback may want the index, which a pass cannot give, unless it declares one parameter. */
function suitsPass(iteratee: unknown): boolean {
  return typeof iteratee !== "function" || iteratee.length === 1;
}

/** Whether a method that ends an implicit chain can still join the chain's last pass. */
function endsInPass(wrapper: Wrapper): boolean {
  return !wrapper.__chain__ && isLazy(wrapper.__actions__.at(-1));
}

const reverseRule: LazyRule = (plan) => plan.reverse();
const itemRule: LazyRule = (plan, [paths]) =>
  plan.slice(paths[0], +(paths[0] ?? 0) + paths.length);
const padded = (items: unknown[]) => items.length ? items : [undefined];

/** Gives the wrappers of `lodash` a method for each of its functions, and their own. */
export function addMethods(
  lodash: Loose,
  Class: WrapperClass,
  toIteratee: AnyFunction,
): void {
  // Read now: replacing a function on `_` does not change the methods.
  const { at, reverse, take, takeRight, toArray } = lodash;
  const methods: Record<PropertyKey, Method> = lodash.prototype;

  function defer(
    wrapper: Wrapper,
    func: AnyFunction,
    args: unknown[],
    rule?: LazyRule,
  ): Wrapper {
    const earlier = wrapper.__actions__;
    const actions = new Array<Action>(earlier.length + 1);
    for (let i = 0; i < earlier.length; i++) actions[i] = earlier[i];
    actions[earlier.length] = { func, args, thisArg: lodash, rule };
    return new Class(wrapper.__wrapped__, actions, wrapper.__chain__);
  }

  const chaining = (func: AnyFunction): Method =>
    function (...args) {
      return defer(this, func, args);
    };

  const unwrapping = (func: AnyFunction): Method =>
    function (...args) {
      return this.__chain__
        ? defer(this, func, args)
        : func.call(lodash, this.value(), ...args);
    };

  const lazy = (func: AnyFunction, rule: LazyRule, calls: boolean): Method =>
    function (...args) {
      const folds = (!calls || suitsPass(args[0])) &&
        (Array.isArray(this.__wrapped__) || this.__actions__.some(isLazy));
      return defer(this, func, args, folds ? rule : undefined);
    };

  const unwraps = unwrappingTest();
  for (const [name, func] of Object.entries<Loose>(lodash)) {
    if (typeof func !== "function") continue;
    methods[name] = Object.hasOwn(LAZY_RULES, name)
      ? lazy(func, LAZY_RULES[name], /^(filter|map|reject)|While/.test(name))
      : (unwraps(name) ? unwrapping : chaining)(func);
  }

  for (const name of ["pop", "push", "shift", "sort", "splice", "unshift"]) {
    const native: AnyFunction = Array.prototype[name as "pop"];
    const keepsArray = /push|sort|unshift/.test(name);
    const func = (value: unknown, ...args: unknown[]) => {
      const result = native.apply(Array.isArray(value) ? value : [], args);
      return keepsArray ? value : result;
    };
    methods[name] = (/^(pop|shift)/.test(name) ? unwrapping : chaining)(func);
  }

  const { find, findLast } = methods;
  const head = unwrapping((value) => take(value, 1)[0]);
  const last = unwrapping((value) => takeRight(value, 1)[0]);
  const own: Record<PropertyKey, Method> = {
    head() {
      return endsInPass(this) ? this.take(1).value()[0] : head.call(this);
    },
    last() {
      return endsInPass(this) ? this.takeRight(1).value()[0] : last.call(this);
    },
    find(...args) {
      return endsInPass(this) && suitsPass(args[0])
        ? this.filter(args[0]).head()
        : find.apply(this, args);
    },
    findLast(...args) {
      return endsInPass(this) && suitsPass(args[0])
        ? this.reverse().find(args[0])
        : findLast.apply(this, args);
    },
    at(...args) {
      const paths = flattenOnce(args);
      const folds = isLazy(this.__actions__.at(-1)) &&
        (!paths.length || (paths.length === 1 && isIndex(paths[0])));
      const next = defer(this, at, [paths], folds ? itemRule : undefined);
      return folds && paths.length ? defer(next, padded, []) : next;
    },
    reverse() {
      // At the start of a chain it must change the caller's array.
      const folds = this.__actions__.some(isLazy);
      return defer(this, reverse, [], folds ? reverseRule : undefined);
    },
    chain() {
      const wrapper = lodash(this);
      wrapper.__chain__ = true;
      return wrapper;
    },
    commit() {
      return new Class(this.value(), [], this.__chain__);
    },
    plant(value) {
      return new Class(value, [...this.__actions__], this.__chain__);
    },
    next() {
      const values = this.__values__ ??= toArray(this.value());
      const done = this.__index__ >= values.length;
      return { done, value: done ? undefined : values[this.__index__++] };
    },
    value() {
      return evaluate(this.__wrapped__, this.__actions__, toIteratee);
    },
    [Symbol.iterator]() {
      return this;
    },
  };
  Object.assign(methods, own, {
    first: own.head,
    toJSON: own.value,
    valueOf: own.value,
  });
}
