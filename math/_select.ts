/** How many passes over the values to allow before the pivots count as defeated. */
const MAX_PASSES = 8;

/**
 * Returns the value that a sort would put at `index`, and moves `values` about
 * so that nothing before that index is greater. None may be `NaN`.
 *
 * This is quickselect, which is linear on average. An input that defeats its
 * pivots is sorted instead, so the worst case is O(n log n).
 */
export function select(values: number[], index: number): number {
  let low = 0;
  let high = values.length - 1;
  let budget = MAX_PASSES * values.length;
  while (low < high && budget > 0) {
    budget -= high - low;
    const split = splitAtPivot(values, low, high);
    if (index <= split) high = split;
    else low = split + 1;
  }
  if (low < high) sortRange(values, low, high);
  return values[index];
}

/**
 * Hoare's partition. It returns an index from `low` to just before `high`, and
 * no value up to that index is greater than one after it.
 */
function splitAtPivot(values: number[], low: number, high: number): number {
  const middle = Math.floor((low + high) / 2);
  // Putting these three in order leaves their median in the middle.
  if (values[middle] < values[low]) swap(values, middle, low);
  if (values[high] < values[middle]) swap(values, high, middle);
  if (values[middle] < values[low]) swap(values, middle, low);
  const pivot = values[middle];
  let left = low;
  let right = high;
  while (true) {
    while (values[left] < pivot) left++;
    while (values[right] > pivot) right--;
    if (left >= right) return right;
    swap(values, left, right);
    left++;
    right--;
  }
}

function swap(values: number[], i: number, j: number): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}

function sortRange(values: number[], low: number, high: number): void {
  const sorted = new Float64Array(values.slice(low, high + 1)).sort();
  for (let i = low; i <= high; i++) values[i] = sorted[i - low];
}
