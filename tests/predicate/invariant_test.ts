import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assert, invariant } from "@scope/toolkit/predicate";

Deno.test("invariant and assert narrow what passes", () => {
  const [a, b] = ["a", "bc"] as (string | undefined)[];
  invariant(a, "no a");
  assert(b, "no b");
  assertEquals(a.length + b.length, 3);
});

Deno.test("invariant throws its message, or the error it was given", () => {
  const error = new RangeError("mine");
  assertThrows(() => invariant(0, "zero"), Error, "zero");
  assertThrows(() => invariant(""), Error, "Assertion failed");
  assertStrictEquals(assertThrows(() => assert(null, error)), error);
  assertThrows(
    () => invariant(false, 5 as never),
    TypeError,
    "message must be a string or an error: got 5",
  );
});
