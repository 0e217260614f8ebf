/**
 * Array-style functions for a `Map`.
 *
 * @module
 */

export {};
