import { assertEquals } from "@std/assert";
import { unflattenObject } from "@scope/toolkit/object";

Deno.test("unflattenObject makes arrays of numbered keys, unless arrays were preserved", () => {
  const flat = { "a.1.0": "y", "a.0.0": "x" };
  assertEquals(unflattenObject(flat), { a: [["x"], ["y"]] });
  assertEquals(unflattenObject(flat, { preserveArrays: true }), {
    a: { 0: { 0: "x" }, 1: { 0: "y" } },
  });
});

Deno.test("unflattenObject keeps a symbol key", () => {
  const key = Symbol();
  assertEquals(Reflect.get(unflattenObject({ "a.b": 1, [key]: 2 }), key), 2);
});
