import { assert, assertEquals } from "@std/assert";
import { backoff } from "@scope/toolkit/async";
import { upTo } from "./_helpers.ts";

Deno.test("backoff grows to its cap, with jitter in the upper half", () => {
  const steady = backoff({ max: 500, jitter: false });
  assertEquals([0, 1, 2, 3, 9999].map(steady), [100, 200, 400, 500, 500]);
  const jittered = upTo(99).map(() => backoff()(0));
  assert(jittered.every((ms) => ms >= 50 && ms <= 100));
  assert(new Set(jittered).size > 1);
});

Deno.test("backoff from 0 stays at 0, however far the factor overflows", () => {
  assertEquals(backoff({ initial: 0 })(9999), 0);
});
