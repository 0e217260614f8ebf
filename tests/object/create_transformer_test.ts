import { assertEquals } from "@std/assert";
import {
  createTransformer,
  transformObjectValues,
} from "@scope/toolkit/object";

Deno.test("a transformer goes first, by key and then by star", () => {
  const data = { a: "x", b: "true", constructor: "y" };
  const upper = (text: string) => text.toUpperCase();
  const by = (rules: Parameters<typeof createTransformer>[0]): unknown =>
    transformObjectValues(data, { transformer: createTransformer(rules) });
  assertEquals(by({ a: upper }), { a: "X", b: true, constructor: "y" });
  assertEquals(by({ a: () => 1, "*": upper }), {
    a: 1,
    b: "TRUE",
    constructor: "Y",
  });
});
