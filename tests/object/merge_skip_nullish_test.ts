import { assertEquals } from "@std/assert";
import { mergeSkipNullish } from "@scope/toolkit/object";

Deno.test("mergeSkipNullish lets no nullish value replace another value", () => {
  assertEquals<unknown>(
    mergeSkipNullish({ a: 1, b: 1, c: undefined }, null, {
      a: null,
      b: 0,
      c: null,
    }),
    { a: 1, b: 0, c: null },
  );
});
