import {
  assertArray,
  assertElementCount,
} from "../_internal/assert_argument.ts";

/**
 * Turns the arrays in the argument called `name` into columns, padded with
 * `undefined` to the longest.
 */
export function transpose(
  name: string,
  arrays: readonly (readonly unknown[])[],
): unknown[][] {
  const width = arrays.length;
  let length = 0;
  for (let i = 0; i < width; i++) {
    assertArray(name, arrays[i]);
    length = Math.max(length, arrays[i].length);
  }
  assertElementCount("the element count", length * width);
  const rows: unknown[][] = new Array(length);
  const first = arrays[0], second = arrays[1];
  for (let i = 0; i < length; i++) {
    // A literal saves pairs, the usual case, the inner loop.
    if (width === 2) rows[i] = [first[i], second[i]];
    else {
      const row = rows[i] = new Array(width);
      for (let j = 0; j < width; j++) row[j] = arrays[j][i];
    }
  }
  return rows;
}
