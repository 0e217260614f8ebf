import { checkNumber } from "./_assert.ts";
import { toArrayLike } from "./_to_array_like.ts";
import type { MathList } from "./types.ts";

/** Checks each of some numbers, and copies them into an array of its own. */
export function copyNumbers(numbers: MathList<number>): number[] {
  const list = toArrayLike("numbers", numbers);
  const copy: number[] = new Array(list.length);
  for (let i = 0; i < copy.length; i++) {
    copy[i] = checkNumber("each of numbers", list[i]);
  }
  return copy;
}
