// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit/set";
import * as ours from "@scope/toolkit/set";
import { assertLikePeer, value } from "../_support/collections.ts";
import { fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

const library: Record<string, any> = ours;
const collection = fc.array(value).map((values) => new Set(values));
const withCallback = Object.keys(ours);

for (const name of withCallback) {
  Deno.test(`set ${name} makes es-toolkit's calls and gives its results`, () => {
    assertLikePeer(name, ours, peer, collection);
  });
}

Deno.test("set functions name a bad argument", () => {
  for (const name of Object.keys(ours)) {
    assertThrows(
      () => library[name]([], () => 1),
      TypeError,
      "set must be a Set: got [object Array]",
    );
  }
  for (const name of withCallback) {
    assertThrows(
      () => library[name](new Set(), null),
      TypeError,
      "must be a function: got null",
    );
  }
  assertThrows(
    () => ours.reduce(new Set(), () => 1),
    TypeError,
    "set must not be empty",
  );
});

Deno.test("set functions take a Set from another realm", () => {
  assertEquals(
    ours.countBy(foreign("new Set([2])"), (n) => n),
    new Map([[2, 1]]),
  );
});

Deno.test("set functions take readonly input, narrow and change types", () => {
  const source: ReadonlySet<number | string> = new Set([1, "x"]);
  const kept = ours.filter(source, (x): x is number => typeof x === "number");
  const mapped = ours.map(kept, (n) => n > 0);
  const text = ours.reduce(source, (all, x) => all + x, "");
  assertType<
    IsExact<
      [typeof kept, typeof mapped, typeof text],
      [Set<number>, Set<boolean>, string]
    >
  >(true);
  assertEquals(text, "1x");
});
