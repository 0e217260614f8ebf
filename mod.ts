/**
 * Typed utilities and one async toolkit. The `map`, `set` and `compat` entry
 * points reuse names from here, so import those by their own paths.
 *
 * @module
 */

export * from "./array/mod.ts";
export * from "./async/mod.ts";
export * from "./date/mod.ts";
export * from "./function/mod.ts";
export * from "./math/mod.ts";
export * from "./object/mod.ts";
export * from "./predicate/mod.ts";
export * from "./string/mod.ts";
export * from "./web/mod.ts";
