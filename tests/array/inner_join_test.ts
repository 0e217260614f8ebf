import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { innerJoin, leftJoin } from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

Deno.test("innerJoin gives leftJoin's rows that have a match", () => {
  const id = fc.constantFrom<unknown>(
    0,
    1,
    "1",
    NaN,
    "__proto__",
    null,
    undefined,
  );
  const rows = fc.array(fc.record({ at: fc.record({ id }), n: fc.nat() }));
  check(fc.property(rows, rows, (left, right) => {
    const all = leftJoin(left, right, "at.id", "at.id", (l, r) => [l, r]);
    assertEquals(
      innerJoin(left, right, "at.id", (r) => r.at.id, (l, r) => [l, r]),
      all.filter(([, match]) => match !== undefined),
    );
  }));
});

Deno.test("innerJoin merges each pair once, and its match is never undefined", () => {
  const pairs = innerJoin(
    ["a", "bb"],
    ["x", "y", "zzz"],
    "length",
    "length",
    (l, r) => {
      assertType<IsExact<typeof r, string>>(true);
      return l + r;
    },
  );
  assertEquals(pairs, ["ax", "ay"]);
});

Deno.test("innerJoin refuses over 50 million rows before it merges any", () => {
  const rows = Array(10_000).fill({ id: 1 });
  const merge = () => assert(false, "no work may start");
  assertThrows(
    () => innerJoin(rows, rows, "id", "id", merge),
    RangeError,
    "at most 50 million",
  );
});
