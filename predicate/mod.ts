/**
 * Type guards and deep equality.
 *
 * @module
 */

export {};
