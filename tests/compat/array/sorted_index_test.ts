// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals } from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";

const _: any = compat;
const oracle: any = lodash;

Deno.test("compat bisects an array of the greatest length", () => {
  for (const length of [2 ** 31, 2 ** 32 - 1]) {
    for (const value of [length, NaN, undefined]) {
      for (const name of ["sortedIndexBy", "sortedLastIndexBy"]) {
        const array = new Array(length);
        let steps = 0;
        const index = _[name](array, value, (item: unknown) => (steps++, item));
        assertEquals(index, oracle[name](array, value));
        assert(steps <= 33);
      }
    }
  }
});
