// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import lodash from "lodash";
import * as compat from "@scope/toolkit/compat";

const _: any = compat;
const oracle: any = lodash;

Deno.test("compat draws what lodash draws from the same random numbers", () => {
  const { random } = Math;
  let state = 1;
  Math.random = () => {
    state = state * 48271 % 2147483647;
    return state / 2147483647;
  };
  try {
    const seeded = oracle.runInContext();
    for (let seed = 1; seed < 60; seed++) {
      for (const source of [[1, 2, 3, 4, 5, 6], { a: 1, b: 2, c: 3 }, "abcd"]) {
        const run = (lib: any) => {
          state = seed * 1_000_003;
          return [
            lib.shuffle(source),
            lib.sample(source),
            lib.sampleSize(source, 2),
            lib.sample(source),
          ];
        };
        assertEquals(run(_), run(seeded));
      }
    }
  } finally {
    Math.random = random;
  }
});
