/**
 * Statistics, ranges, rounding, and numbers to and from text.
 *
 * @module
 */

export {};
