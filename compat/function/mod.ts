export type {
  AllPositions,
  OpenParameters,
  OpenParametersRight,
  TrailingArguments,
} from "../../function/partial.ts";
export { after } from "./after.ts";
export { ary, unary } from "./ary.ts";
export { before, once } from "./before.ts";
export { bind, type FunctionBind } from "./bind.ts";
export { bindKey, type FunctionBindKey } from "./bind_key.ts";
export { curry, curryRight } from "./curry.ts";
export {
  type CurriedFunction1,
  type CurriedFunction2,
  type CurriedFunction3,
  type CurriedFunction4,
  type CurriedFunction5,
  type CurriedFunctionOf,
  type Curry,
  type CurryGaps,
  type CurryRight,
  type CurryRightGaps,
  type CurryStep,
  type RightCurriedFunction1,
  type RightCurriedFunction2,
  type RightCurriedFunction3,
  type RightCurriedFunction4,
  type RightCurriedFunction5,
  type RightCurriedFunctionOf,
} from "./curry_types.ts";
export {
  debounce,
  type DebouncedFunc,
  type DebouncedFuncLeading,
  type DebounceSettings,
  type DebounceSettingsLeading,
  type PacedFunction,
} from "./debounce.ts";
export { defer, delay } from "./delay.ts";
export { flip } from "./flip.ts";
export {
  type MapCache,
  type MapCacheConstructor,
  type Memoize,
  memoize,
  type MemoizedFunction,
} from "./memoize.ts";
export { negate } from "./negate.ts";
export { now } from "./now.ts";
export { overArgs } from "./over_args.ts";
export {
  type FunctionPartial,
  type FunctionPartialRight,
  partial,
  partialRight,
} from "./partial.ts";
export {
  type HasPlaceholder,
  type OrPlaceholders,
  type Placeholder,
} from "./placeholder.ts";
export { rearg } from "./rearg.ts";
export { rest } from "./rest.ts";
export { spread } from "./spread.ts";
export {
  throttle,
  type ThrottleSettings,
  type ThrottleSettingsLeading,
} from "./throttle.ts";
export { wrap } from "./wrap.ts";
