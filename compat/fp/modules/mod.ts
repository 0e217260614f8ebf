/**
 * The modules under `lodash/fp/` that are not one member of fp. They are
 * reached only by their paths in the npm packages.
 *
 * @module
 */

export * from "./categories.ts";
