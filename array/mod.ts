/**
 * Functions that group, sort, join and reshape arrays.
 *
 * @module
 */

export { chunk } from "./chunk.ts";
