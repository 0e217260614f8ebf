/**
 * Whether a value is a whole number below `limit`, as ids often are. A table of
 * flags can stand for a set of those, which saves hashing them.
 */
export const isFlagIndex = (value: unknown, limit: number): value is number =>
  typeof value === "number" && value >>> 0 === value && value < limit;

/**
 * Makes a test, for about `count` values, that passes each only the first time.
 * They are compared as in a `Set`.
 */
export function firstSight(count: number): (value: unknown) => unknown {
  const others = new Set();
  let flags: Uint8Array;
  return (value) =>
    isFlagIndex(value, count * 4)
      ? !(flags ??= new Uint8Array(count * 4))[value] && ++flags[value]
      // Watching the size saves the second lookup of `has` and then `add`.
      : others.size < others.add(value).size;
}
