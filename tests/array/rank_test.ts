import { assert, assertEquals } from "@std/assert";
import { rank } from "@scope/toolkit/array";

Deno.test("rank takes a comparator, and needs n log n calls of it", () => {
  const items = Array.from({ length: 4096 }, (_, i) => i * 1237 % 4096);
  let calls = 0;
  assertEquals(
    rank(items, (a, b) => (calls++, b - a)),
    items.map((n) => 4095 - n),
  );
  assert(calls < 4096 * 14);
});
