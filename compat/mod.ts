/**
 * A drop-in for lodash 4.18.
 *
 * @module
 */

export * from "./array/mod.ts";
export * from "./collection/mod.ts";
export * from "./deep/mod.ts";
export * from "./deep/to_defaulted.ts";
export * from "./function/mod.ts";
export * from "./lang/mod.ts";
export * from "./math/mod.ts";
export * from "./object/mod.ts";
export * from "./seq/mod.ts";
export * from "./string/mod.ts";
export * from "./util/mod.ts";
export type * from "./_internal/types.ts";
export type * from "./type_names.ts";
export * from "./modules/wrapper_methods.ts";
export { lodash as default } from "./seq/lodash.ts";
