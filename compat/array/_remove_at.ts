import type { List } from "../_internal/types.ts";

/** Removes one item from any list, in place. */
export function removeOne(list: List<unknown>, position: number): void {
  Array.prototype.splice.call(list, position, 1);
}

/** Removes the items at some positions, given in ascending order, in place. */
export function removeAt(
  list: List<unknown>,
  positions: readonly number[],
): void {
  if (positions.length > 1 && Array.isArray(list)) {
    closeGaps(list, positions);
    return;
  }
  for (let i = positions.length - 1; i >= 0; i--) removeOne(list, positions[i]);
}

/** Moves each kept item once, where `splice` would move it for every removal. */
function closeGaps(array: unknown[], positions: readonly number[]): void {
  const { length } = array;
  let removed = 0;
  for (let from = positions[0]; from < length; from++) {
    if (removed < positions.length && from === positions[removed]) removed++;
    else if (from in array) array[from - removed] = array[from];
    else delete array[from - removed];
  }
  array.length = length - removed;
}
