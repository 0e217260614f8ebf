import { assertEquals } from "@std/assert";
import { toObject } from "@scope/toolkit/array";

Deno.test("toObject reads by function, property name or path", () => {
  const tag = Symbol();
  const rows = [{ id: "a", [tag]: 1, at: { x: [5] } }];
  assertEquals(toObject(rows, "id", "at.x[0]"), { a: 5 });
  assertEquals(toObject(rows, ["at", "x", 0], tag), { 5: 1 });
  assertEquals(toObject([["k", "v"]], 0, 1), { k: "v" });
  assertEquals(toObject(rows, (_, i) => i, (_, _i, all) => all.length), {
    0: 1,
  });
});
