/**
 * Whether a value is a whole number below `limit`, as ids often are. A table of
 * flags can stand for a set of those, which saves hashing them. The table is a
 * plain array with 32 flags to an element: a typed one takes longer to make than
 * a short list takes to read.
 */
export const isFlagIndex = (value: unknown, limit: number): value is number =>
  typeof value === "number" && value >>> 0 === value && value < limit;

/**
 * Makes a test, for about `count` values, that passes each only the first time.
 * They are compared as in a `Set`.
 */
export function firstSight(count: number): (value: unknown) => boolean {
  const others = new Set();
  let flags: number[];
  return (value) =>
    isFlagIndex(value, count * 32)
      ? (flags ??= Array(count))[value >> 5] !==
        (flags[value >> 5] |= 1 << value)
      // Watching the size saves the second lookup of `has` and then `add`.
      : others.size < others.add(value).size;
}
