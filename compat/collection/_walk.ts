import { ownKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { isArrayLike } from "../lang/is_array_like.ts";

/** Gets a value, its index or key, and the collection. */
type Visitor = (value: Loose, key: Loose, collection: Loose) => unknown;

/**
 * Visits the items of a list or the own properties of any other value, until
 * `visit` returns `false`. The most used functions loop over arrays themselves,
 * which saves a call for each item.
 */
export function walk(
  collection: unknown,
  visit: Visitor,
  fromEnd?: boolean,
): void {
  if (collection === null || collection === undefined) return;
  const object = Object(collection);
  const keys = isArrayLike(collection) ? undefined : ownKeys(collection);
  const { length } = keys ?? object;
  for (let i = 0; i < length; i++) {
    const position = fromEnd ? length - 1 - i : i;
    const key = keys ? keys[position] : position;
    if (visit(object[key], key, object) === false) return;
  }
}
