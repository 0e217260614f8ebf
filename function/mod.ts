/**
 * Functions that wrap, time and compose other functions.
 *
 * @module
 */

export {};
