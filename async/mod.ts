/**
 * Functions that wait, under one contract: all of them cancel, and none leaks or hangs.
 *
 * @module
 */

export {};
