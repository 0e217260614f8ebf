/**
 * Dates and durations to and from text.
 *
 * @module
 */

export {};
