import { badArgument } from "./assert_argument.ts";
import { type Path, readPath, tryParsePath } from "./path.ts";

/**
 * Says what to read from each item: a function, a property name, or a path such
 * as `"owner.id"`. An own property of that exact name wins over the path.
 */
export type ItemSelector<T, R = unknown> =
  | ((item: T, index: number, items: readonly T[]) => R)
  | PropertyKey
  | Path;

/** Turns the argument called `name` into a function that reads from an item. */
export function toGetter<T>(
  name: string,
  selector: ItemSelector<T>,
): (item: T, index: number, items: readonly T[]) => unknown {
  if (typeof selector === "function") return selector;
  if (typeof selector === "string") {
    const keys = tryParsePath(selector) ?? [selector];
    return (item) =>
      item !== null && item !== undefined && Object.hasOwn(item, selector)
        ? item[selector as keyof T]
        : readPath(item, keys);
  }
  const keys = typeof selector === "number" || typeof selector === "symbol"
    ? [selector]
    : selector;
  if (!Array.isArray(keys)) {
    badArgument(name, "a function, a key or a path", selector);
  }
  return (item) => readPath(item, keys);
}
