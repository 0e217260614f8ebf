import { assert, assertEquals } from "@std/assert";
import {
  difference,
  intersection,
  isSubset,
  pull,
  union,
  uniq,
  xor,
} from "@scope/toolkit/array";

Deno.test("set operations take 200,000 items a side", () => {
  const first = Array.from({ length: 200_000 }, (_, i) => i);
  const second = first.map((n) => n + 100_000);
  const results = [
    difference(first, second),
    intersection(first, second),
    union(first, second),
    xor(first, second),
    uniq(first),
    pull([...first], second),
  ];
  assertEquals(results.map((items) => items.length), [
    1e5,
    1e5,
    3e5,
    2e5,
    2e5,
    1e5,
  ]);
  assert(isSubset(first, first));
});
