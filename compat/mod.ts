/**
 * A drop-in for lodash 4.18.
 *
 * @module
 */

export {};
