// The one place that imports whole folders: `_` has everything they export.
export * from "../array/mod.ts";
export * from "../collection/mod.ts";
export * from "../deep/mod.ts";
export * from "../function/mod.ts";
export * from "../lang/mod.ts";
export * from "../math/mod.ts";
export * from "../object/mod.ts";
export * from "../string/mod.ts";
export * from "../util/mod.ts";
export { tap, thru } from "./tap.ts";
