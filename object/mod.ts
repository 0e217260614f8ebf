/**
 * Functions that copy, merge, reshape and reach into objects.
 *
 * @module
 */

export {};
