// The methods whose calls may be folded into a pass over an array, so that a
// chain can stop early. When a call is folded decides which callbacks run, and
// with what, so each condition follows lodash's observed choices.
import { isIndex } from "../_internal/is_index.ts";
import { flattenOnce } from "../array/_flatten.ts";
import type { Action } from "./_action.ts";
import { defer, unwrappingMethod } from "./_defer.ts";
import { LAZY_RULES, type LazyRule } from "./_plan.ts";
import type { Library, Method, Methods, Wrapper } from "./_wrapper.ts";

/** The methods of {@link LAZY_RULES} whose first argument is an iteratee. */
const TAKE_ITERATEE = [
  "filter",
  "map",
  "reject",
  "takeRightWhile",
  "takeWhile",
];

function isFolded(action: Action | undefined): boolean {
  return action?.rule !== undefined;
}

/** A callback may want the index, which a pass cannot give, unless it declares one parameter. */
function suitsPass(iteratee: unknown): boolean {
  return typeof iteratee !== "function" || iteratee.length === 1;
}

/** Whether a method that ends an implicit chain can still join the chain's last pass. */
function endsInPass(wrapper: Wrapper): boolean {
  return !wrapper.__chain__ && isFolded(wrapper.__actions__.at(-1));
}

/** The method for one of {@link LAZY_RULES}. */
function ruleMethod(library: Library, name: string): Method {
  const func = library.lodash[name];
  const rule = LAZY_RULES[name];
  const takesIteratee = TAKE_ITERATEE.includes(name);
  return function (...args) {
    const isOnArray = Array.isArray(this.__wrapped__) ||
      this.__actions__.some(isFolded);
    const folds = isOnArray && (!takesIteratee || suitsPass(args[0]));
    return defer(library, this, func, args, folds ? rule : undefined);
  };
}

/** `head` or `last`, by way of `take` or `takeRight`, so that a pass stops after one item. */
function edgeMethod(library: Library, takeName: string): Method {
  const take = library.lodash[takeName];
  const plain = unwrappingMethod(library, (value) => take(value, 1).at(0));
  return function () {
    return endsInPass(this)
      ? this[takeName](1).value().at(0)
      : plain.call(this);
  };
}

/** `find` or `findLast`. In a pass, `search` does its work with other methods. */
function findMethod(
  library: Library,
  name: string,
  search: (wrapper: Wrapper, predicate: unknown) => unknown,
): Method {
  const plain = unwrappingMethod(library, library.lodash[name]);
  return function (...args) {
    const [predicate] = args;
    if (endsInPass(this) && suitsPass(predicate)) {
      return search(this, predicate);
    }
    return plain.apply(this, args);
  };
}

/** `at`, which a pass can do for one index or for none. */
function atMethod(library: Library): Method {
  const { at } = library.lodash;
  return function (...args) {
    const paths = flattenOnce(args);
    const atWith = (rule?: LazyRule) => defer(library, this, at, [paths], rule);
    if (!isFolded(this.__actions__.at(-1))) return atWith();
    if (paths.length === 0) return atWith((plan) => plan.slice(0, 0));
    if (paths.length > 1 || !isIndex(paths[0])) return atWith();

    const index = Number(paths[0]);
    const sliced = atWith((plan) => plan.slice(index, index + 1));
    // An index past the end gives `undefined`, where a slice gives nothing.
    return defer(
      library,
      sliced,
      (items) => items.length > 0 ? items : [undefined],
      [],
    );
  };
}

/** `reverse`. Before any pass it must change the caller's array, so it is not folded. */
function reverseMethod(library: Library): Method {
  const { reverse } = library.lodash;
  const rule: LazyRule = (plan) => plan.reverse();
  return function () {
    const folds = this.__actions__.some(isFolded);
    return defer(library, this, reverse, [], folds ? rule : undefined);
  };
}

/** All the methods that can join a pass. */
export function lazyMethods(library: Library): Methods {
  const head = edgeMethod(library, "take");
  const methods: Methods = {
    at: atMethod(library),
    find: findMethod(
      library,
      "find",
      (wrapper, test) => wrapper.filter(test).head(),
    ),
    findLast: findMethod(
      library,
      "findLast",
      (wrapper, test) => wrapper.reverse().find(test),
    ),
    first: head,
    head,
    last: edgeMethod(library, "takeRight"),
    reverse: reverseMethod(library),
  };
  for (const name of Object.keys(LAZY_RULES)) {
    methods[name] = ruleMethod(library, name);
  }
  return methods;
}
