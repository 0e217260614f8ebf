/**
 * Helpers for pages: class names, CSS variables, query strings and the console.
 *
 * @module
 */

export {};
