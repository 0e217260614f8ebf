import { assertEquals, assertStrictEquals } from "@std/assert";
import { mergeOptions } from "@scope/toolkit/object";

Deno.test("mergeOptions takes either side, or both", () => {
  const a = { n: 1, o: { x: 1 } };
  assertEquals(mergeOptions(a, { o: { y: 2 } }), { n: 1, o: { y: 2 } });
  assertStrictEquals(mergeOptions(a, undefined), a);
  assertStrictEquals(mergeOptions(undefined, a), a);
  assertEquals(mergeOptions(undefined, undefined), undefined);
});
