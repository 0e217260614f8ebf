import { assertEquals, assertThrows } from "@std/assert";
import { unset } from "@scope/toolkit/object";

Deno.test("unset leaves a hole in an array, and throws on a frozen object", () => {
  const list = ["a", "b"];
  assertEquals([unset(list, 0), list.length, 0 in list], [true, 2, false]);
  assertThrows(() => unset(Object.freeze({ a: 1 }), "a"), TypeError);
});

Deno.test("unset deletes nothing from an inherited object", () => {
  const defaults = { db: { port: 1 } };
  assertEquals(unset(Object.create(defaults), "db.port"), false);
  assertEquals(defaults, { db: { port: 1 } });
});
