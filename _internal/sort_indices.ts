/** The length of the runs that are sorted by insertion before merging starts. */
const RUN = 12;

/**
 * Returns the indices 0 to `length - 1` in stable sorted order. `compare` gets
 * two indices, the earlier one first, and a positive result swaps them.
 *
 * It is a merge sort in script so that the engine can inline `compare`, which
 * `Array.prototype.sort` has to call out to.
 */
export function sortIndices(
  length: number,
  compare: (a: number, b: number) => number,
): number[] {
  const order: number[] = [];
  for (let i = 0; i < length; i++) {
    let at = i;
    for (; at % RUN && compare(order[at - 1], i) > 0; at--) {
      order[at] = order[at - 1];
    }
    order[at] = i;
  }
  for (let width = RUN; width < length; width *= 2) {
    const runs = order.slice();
    for (let middle = width; middle < length; middle += 2 * width) {
      // Two runs that are already in order need no merge.
      if (compare(runs[middle - 1], runs[middle]) > 0) {
        // Once the left run is used up, the rest of the right is in place.
        for (
          let left = middle - width, right = middle, at = left;
          left < middle;
          at++
        ) {
          order[at] = runs[
            right < middle + width && right < length &&
              compare(runs[left], runs[right]) > 0
              ? right++
              : left++
          ];
        }
      }
    }
  }
  return order;
}
