/**
 * Array-style functions for a `Set`.
 *
 * @module
 */

export {};
