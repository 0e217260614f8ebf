import { assertSameAsLodash } from "../_same.ts";

Deno.test("memoize works with a cache of the program's own", () => {
  assertSameAsLodash((_) => {
    const log: unknown[] = [];
    const memoized = _.memoize((n: number) => [n]);
    memoized.cache = {
      has: (key: number) => log.push(`has ${key}`) > 2,
      get: () => "kept",
      set: () => void log.push("set"),
    };
    return [memoized(1), memoized(1), log];
  });
});
