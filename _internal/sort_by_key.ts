/**
 * What a sort compares. It is any primitive at run time: `number` only lets `<`
 * type-check. `undefined` and `NaN` are missing keys.
 */
export type SortKey = number;

/** The length of the runs that are sorted by insertion before merging starts. */
const RUN = 16;

/** Whether `a` goes after `b`. A missing key goes last in both directions. */
export const isAfter = (a: SortKey, b: SortKey, descends?: boolean): boolean =>
  // Apart from the rest, numbers keep a comparison that needs no call.
  typeof a === "number" && a === a
    ? descends ? a < b : a > b
    // Only a missing key is not even `>=` itself.
    : !(descends ? a >= b : a <= b) && b >= b;

/**
 * Sorts `items` in place and stably, by one key each.
 *
 * It is a merge sort in script so that the engine can inline the comparison,
 * which `Array.prototype.sort` has to call out to.
 */
export function sortByKey<T>(
  items: T[],
  getKey: (item: T) => SortKey,
  descends?: boolean,
): void {
  const length = items.length;
  const keys: SortKey[] = [];
  for (let i = 0; i < length; i++) {
    const item = items[i];
    const key = getKey(item);
    let at = i;
    while (at % RUN && isAfter(keys[at - 1], key, descends)) {
      keys[at] = keys[at - 1];
      items[at] = items[--at];
    }
    keys[at] = key;
    items[at] = item;
  }
  for (let width = RUN; width < length; width *= 2) {
    const oldKeys = [...keys];
    const oldItems = [...items];
    for (let middle = width; middle < length; middle += 2 * width) {
      // Once the left run is used up, the rest of the right is in place.
      for (
        let left = middle - width, right = middle, at = left;
        left < middle;
      ) {
        const from = right < middle + width && right < length &&
            isAfter(oldKeys[left], oldKeys[right], descends)
          ? right++
          : left++;
        keys[at] = oldKeys[from];
        items[at++] = oldItems[from];
      }
    }
  }
}
