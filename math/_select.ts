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
  for (let budget = 8 * values.length; low < high;) {
    budget -= high - low;
    if (budget < 0) {
      const sorted = new Float64Array(values.slice(low, high + 1)).sort();
      for (let i = low; i <= high; i++) values[i] = sorted[i - low];
      break;
    }
    const a = values[low];
    const b = values[(low + high) >>> 1];
    const c = values[high];
    const pivot = a < b
      ? (b < c ? b : a < c ? c : a)
      : (a < c ? a : b < c ? c : b);
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left <= right) {
        const value = values[left];
        values[left++] = values[right];
        values[right--] = value;
      }
    }
    if (index <= right) high = right;
    else if (index >= left) low = left;
    else break;
  }
  return values[index];
}
