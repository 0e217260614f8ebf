export {
  chain,
  type LoDashExplicitWrapper,
  type LoDashImplicitWrapper,
  type LoDashStatic,
  type LoDashWrapper,
} from "./lodash.ts";
export { tap, thru } from "./tap.ts";
export type { ChainArrayMethods } from "./types/array_methods.ts";
export type { ChainCollectionMethods } from "./types/collection_methods.ts";
export type { ChainFunctionMethods } from "./types/function_methods.ts";
export type * from "./types/inference.ts";
export type { ChainObjectMethods } from "./types/object_methods.ts";
export type * from "./types/static.ts";
export type { ChainStringMethods } from "./types/string_methods.ts";
export type { ChainValueMethods } from "./types/value_methods.ts";
export type * from "./types/wrapper_names.ts";
export type * from "./types/wrappers.ts";
