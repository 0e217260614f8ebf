export { attempt } from "./attempt.ts";
export { bindAll } from "./bind_all.ts";
export { cond, type CondPairNullary, type CondPairUnary } from "./cond.ts";
export { conforms } from "./conforms.ts";
export {
  constant,
  noop,
  stubArray,
  stubFalse,
  stubObject,
  stubString,
  stubTrue,
} from "./constant.ts";
export { defaultTo } from "./default_to.ts";
export { flow, flowRight } from "./flow.ts";
export { identity } from "./identity.ts";
export { iteratee } from "./iteratee.ts";
export { method, methodOf } from "./method.ts";
export { mixin, type MixinOptions } from "./mixin.ts";
export { nthArg } from "./nth_arg.ts";
export { over, overEvery, overSome } from "./over.ts";
export { property, propertyOf } from "./property.ts";
export { range, rangeRight } from "./range.ts";
export { times } from "./times.ts";
export { toPath } from "./to_path.ts";
export { uniqueId } from "./unique_id.ts";
export { VERSION } from "./version.ts";
