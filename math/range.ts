import {
  assertElementCount,
  assertNumber,
  badNumber,
} from "../_internal/assert_argument.ts";
import { assertFinite } from "./_assert.ts";
import { POWERS_OF_TEN, toDecimal } from "./_decimal.ts";

/**
 * Lists the numbers from `start` up to but not including `end`, `step` apart.
 *
 * Fractional steps do not drift: each number is the one you would write. A step
 * that leads away from `end` gives no numbers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { range } from "@scope/toolkit/math";
 *
 * assertEquals(range(4), [0, 1, 2, 3]);
 * assertEquals(range(3, 0, -1), [3, 2, 1]);
 * assertEquals(range(0, 0.4, 0.1), [0, 0.1, 0.2, 0.3]);
 * ```
 *
 * @throws {RangeError} If `step` is 0, `start` or `step` is not finite, or
 * there would be over 50 million numbers.
 */
export function range(start: number, end: number, step?: number): number[];
/** Lists the integers from 0 up to but not including `end`. */
export function range(end: number): number[];
export function range(start: number, end?: number, step: number = 1): number[] {
  if (end === undefined) {
    end = start;
    start = 0;
  }
  assertFinite("start", start);
  assertNumber("end", end);
  assertFinite("step", step);
  if (step === 0) badNumber("step", "a number other than 0", step);
  const steps = (end - start) / step;
  if (steps <= 0) return [];
  if (!Number.isInteger(start) || !Number.isInteger(step)) {
    return fractionalRange(start, end, step);
  }
  const count = Math.ceil(steps);
  const numbers = allocate(count);
  for (let i = 0; i < count; i++) numbers[i] = start + i * step;
  return numbers;
}

/**
 * Lists the same numbers as {@link range}, from last to first.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { rangeRight } from "@scope/toolkit/math";
 *
 * assertEquals(rangeRight(0, 10, 3), [9, 6, 3, 0]);
 * ```
 *
 * @throws {RangeError} If `step` is 0, `start` or `step` is not finite, or
 * there would be over 50 million numbers.
 */
export function rangeRight(start: number, end: number, step?: number): number[];
/** Lists the integers below `end`, down to 0. */
export function rangeRight(end: number): number[];
export function rangeRight(
  start: number,
  end?: number,
  step?: number,
): number[] {
  return range(start, end!, step).reverse();
}

function allocate(count: number): number[] {
  assertElementCount("the element count from start to end", count);
  return new Array(count);
}

function fractionalRange(start: number, end: number, step: number): number[] {
  const largest = Math.max(Math.abs(start), Math.abs(end));
  // A number that falls short of `end` by rounding error alone has reached it.
  const slack = Math.min(4 * Number.EPSILON * largest / Math.abs(step), 1e-6);
  const numbers = allocate(
    Math.max(Math.ceil((end - start) / step - slack), 1),
  );

  // Count in whole tenths, hundredths and so on, where those are exact.
  let scale =
    POWERS_OF_TEN[Math.max(toDecimal(start).places, toDecimal(step).places)];
  if (Math.max(largest, Math.abs(step)) * scale < 1e15) {
    start = Math.round(start * scale);
    step = Math.round(step * scale);
  } else {
    scale = 1;
  }
  for (let i = 0; i < numbers.length; i++) {
    numbers[i] = (start + i * step) / scale;
  }
  // Far from zero, the error can be more than the slack allows for.
  if ((numbers[numbers.length - 1] - end) * Math.sign(step) >= 0) numbers.pop();
  return numbers;
}
