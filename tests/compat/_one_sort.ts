import { withProperty } from "../_support/replace.ts";

const sort = new Proxy(Array.prototype.sort, {});

/**
 * Runs `body` with the built-in sort hidden from the optimizing compiler, which
 * may inline another algorithm once a caller is hot. For keys that have no right
 * order, lodash's result would otherwise change from one call to the next.
 */
export function withOneSort<T>(body: () => T): T {
  return withProperty(Array.prototype, "sort", sort, body);
}
