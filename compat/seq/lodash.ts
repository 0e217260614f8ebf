import type { AnyFunction } from "../../_internal/types.ts";
import type * as Shared from "../_internal/types.ts";
import type * as Debounce from "../function/debounce.ts";
import type * as Memoize from "../function/memoize.ts";
import type * as Throttle from "../function/throttle.ts";
import type * as Objects from "../object/types.ts";
import type * as Template from "../string/template.ts";
import type * as Settings from "../string/template_settings.ts";
import type * as Truncate from "../string/truncate.ts";
import { createMain } from "./_create_main.ts";
import type * as Static from "./types/static.ts";
import type * as Wrappers from "./types/wrappers.ts";

/**
 * Starts an explicit chain: every method returns a wrapper, and nothing runs
 * until `value()`. Importing it brings in all of `_`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { chain } from "@scope/toolkit/compat";
 *
 * const users = [{ name: "ada", age: 36 }, { name: "bo", age: 4 }];
 * assertEquals(chain(users).sortBy("age").map("name").head().value(), "bo");
 * ```
 */
export function chain<T>(
  wrapper: Wrappers.LoDashWrapper<T>,
): Wrappers.LoDashExplicitWrapper<T>;
/** Starts an explicit chain over a value that is not a wrapper yet. */
export function chain<T>(value: T): Wrappers.LoDashExplicitWrapper<T>;
/** Starts an explicit chain over a list, with the item's type given. */
export function chain<T>(
  list: Shared.Maybe<Shared.List<T>>,
): Wrappers.LoDashExplicitWrapper<T[]>;
/** Starts an explicit chain with no value, to `plant` one later. */
export function chain(): Wrappers.LoDashExplicitWrapper<undefined>;
export function chain(value?: unknown): unknown {
  return lodash(value).chain();
}

/**
 * `_`: every function as a property, and itself a function that starts an
 * implicit chain.
 *
 * A chain runs on `value()`, or on a method that gives a single value, such as
 * `sum` or `head`. On an array, steps such as `map`, `filter` and `take` are
 * fused so that it stops early.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import _ from "@scope/toolkit/compat";
 *
 * assertEquals(_.chunk([1, 2, 3], 2), [[1, 2], [3]]);
 * assertEquals(_([1, 2, 3]).map((n) => n * 2).sum(), 12);
 * ```
 */
export const lodash: Static.LoDashStatic = /* @__PURE__ */ createMain(chain);

/** The common types, for code that spells them as `_.Dictionary<T>`. */
export declare namespace lodash {
  /** The same as the named export. */
  export type ArrayIterator<T, R> = Shared.ArrayIterator<T, R>;
  /** The same as the named export. */
  export type Comparator<T, U = T> = Shared.Comparator<T, U>;
  /** The same as the named export. */
  export type Dictionary<T> = Shared.Dictionary<T>;
  /** The same as the named export. */
  export type List<T> = Shared.List<T>;
  /** The same as the named export. */
  export type ListIteratee<T> = Shared.ListIteratee<T>;
  /** The same as the named export. */
  export type ListIterator<T, R> = Shared.ListIterator<T, R>;
  /** The same as the named export. */
  export type Many<T> = Shared.Many<T>;
  /** The same as the named export. */
  export type NumericDictionary<T> = Shared.NumericDictionary<T>;
  /** The same as the named export. */
  export type ObjectIteratee<T> = Shared.ObjectIteratee<T>;
  /** The same as the named export. */
  export type ObjectIterator<T, R> = Shared.ObjectIterator<T, R>;
  /** The same as the named export. */
  export type PartialShallow<T> = Shared.PartialShallow<T>;
  /** The same as the named export. */
  export type PropertyName = Shared.PropertyName;
  /** The same as the named export. */
  export type PropertyPath = Shared.PropertyPath;
  /** The same as the named export. */
  export type ValueIteratee<T> = Shared.ValueIteratee<T>;
  /** The same as the named export. */
  export type DebouncedFunc<T extends AnyFunction> = Debounce.DebouncedFunc<T>;
  /** The same as the named export. */
  export type DebouncedFuncLeading<T extends AnyFunction> =
    Debounce.DebouncedFuncLeading<T>;
  /** The same as the named export. */
  export type DebounceSettings = Debounce.DebounceSettings;
  /** The same as the named export. */
  export type DebounceSettingsLeading = Debounce.DebounceSettingsLeading;
  /** The same as the named export. */
  export type ThrottleSettings = Throttle.ThrottleSettings;
  /** The same as the named export. */
  export type ThrottleSettingsLeading = Throttle.ThrottleSettingsLeading;
  /** The same as the named export. */
  export type MapCache = Memoize.MapCache;
  /** The same as the named export. */
  export type MapCacheConstructor = Memoize.MapCacheConstructor;
  /** The same as the named export. */
  export type MemoizedFunction = Memoize.MemoizedFunction;
  /** The same as the named export. */
  export type GetFieldType<T, Path> = Objects.GetFieldType<T, Path>;
  /** The same as the named export. */
  export type PartialObject<T> = Objects.PartialObject<T>;
  /** The same as the named export. */
  export type TemplateExecutor = Template.TemplateExecutor;
  /** The same as the named export. */
  export type TemplateOptions = Template.TemplateOptions;
  /** The same as the named export. */
  export type TemplateSettings = Settings.TemplateSettings;
  /** The same as the named export. */
  export type TruncateOptions = Truncate.TruncateOptions;
  /** The same as the named export. */
  export type LoDashStatic = Static.LoDashStatic;
  /** The same as the named export. */
  export type Collection<T> = Wrappers.Collection<T>;
  /** The same as the named export. */
  export type CollectionChain<T> = Wrappers.CollectionChain<T>;
  /** The same as the named export. */
  export type ExpChain<T> = Wrappers.ExpChain<T>;
  /** The same as the named export. */
  export type FunctionChain<T> = Wrappers.FunctionChain<T>;
  /** The same as the named export. */
  export type LoDashExplicitWrapper<T> = Wrappers.LoDashExplicitWrapper<T>;
  /** The same as the named export. */
  export type LoDashImplicitWrapper<T> = Wrappers.LoDashImplicitWrapper<T>;
  /** The same as the named export. */
  export type LoDashWrapper<T> = Wrappers.LoDashWrapper<T>;
  /** The same as the named export. */
  export type ObjectChain<T> = Wrappers.ObjectChain<T>;
  /** The same as the named export. */
  export type PrimitiveChain<T> = Wrappers.PrimitiveChain<T>;
  /** The same as the named export. */
  export type StringChain<T extends string = string> = Wrappers.StringChain<T>;
}
