import { ownKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { isArrayLike } from "../lang/is_array_like.ts";

// The most used functions loop over an array themselves, which saves a call for
// each item, and leave other collections to a helper that walks. That helper is
// a function apart, because a callback slows the variables that it captures.

/** Gets a value, its index or key, and the collection. */
type Visitor = (value: Loose, key: Loose, collection: Loose) => unknown;

/**
 * Visits the items of a list or the own properties of any other value, until
 * `visit` returns `false`. Returns whether it reached the end.
 */
export function walk(
  collection: unknown,
  visit: Visitor,
  fromEnd?: boolean,
): boolean {
  if (collection === null || collection === undefined) return true;
  const object = Object(collection);
  const keys = isArrayLike(collection) ? undefined : ownKeys(collection);
  const { length } = keys ?? object;
  for (let i = 0; i < length; i++) {
    const position = fromEnd ? length - 1 - i : i;
    const key = keys ? keys[position] : position;
    if (visit(object[key], key, object) === false) return false;
  }
  return true;
}
