// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit/map";
import * as ours from "@scope/toolkit/map";
import { assertLikePeer, value } from "../_support/collections.ts";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

const library: Record<string, any> = ours;
const collection = fc.array(fc.tuple(value, value)).map((entries) =>
  new Map(entries)
);
const withCallback = Object.keys(ours).filter((name) => name !== "hasValue");

for (const name of withCallback) {
  Deno.test(`map ${name} makes es-toolkit's calls and gives its results`, () => {
    assertLikePeer(name, ours, peer, collection);
  });
}

Deno.test("map functions name a bad argument", () => {
  for (const name of Object.keys(ours)) {
    assertThrows(
      () => library[name]([], () => 1),
      TypeError,
      "map must be a Map: got [object Array]",
    );
  }
  for (const name of withCallback) {
    assertThrows(
      () => library[name](new Map(), null),
      TypeError,
      "must be a function: got null",
    );
  }
  assertThrows(
    () => ours.reduce(new Map(), () => 1),
    TypeError,
    "map must not be empty",
  );
});

Deno.test("map functions take a Map from another realm", () => {
  assertEquals(
    ours.countBy(foreign("new Map([[1, 2]])"), (n) => n),
    new Map([[2, 1]]),
  );
});

Deno.test("map functions take readonly input, narrow and change types", () => {
  const source: ReadonlyMap<string, number | string> = new Map<
    string,
    number | string
  >([["a", 1], ["b", "x"]]);
  const kept = ours.filter(source, (x): x is number => typeof x === "number");
  const mapped = ours.mapValues(kept, (n) => n > 0);
  const text = ours.reduce(source, (all, x) => all + x, "");
  assertType<
    IsExact<
      [typeof kept, typeof mapped, typeof text],
      [Map<string, number>, Map<string, boolean>, string]
    >
  >(true);
  assertEquals(text, "1x");
});

Deno.test("map hasValue agrees with es-toolkit", () => {
  check(
    fc.property(
      collection,
      value,
      (source, wanted) =>
        ours.hasValue(source, wanted) === peer.hasValue(source, wanted),
    ),
  );
});
