/**
 * The modules of lodash that are not one member of `_`: its categories, and the
 * private modules that other packages import. They are reached only by their
 * paths in the npm packages.
 *
 * @module
 */

export * from "./categories.ts";
export * from "./private.ts";
