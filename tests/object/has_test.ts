import { assertEquals } from "@std/assert";
import { has } from "@scope/toolkit/object";
import { Point } from "../_support/data.ts";

Deno.test("has counts own properties alone, and runs no getter at the end", () => {
  const data = {
    list: Array(1),
    point: new Point(undefined),
    get broken() {
      throw new Error("read");
    },
  };
  const paths = ["list[0]", "list.length", "point.x", "point.double", "broken"];
  assertEquals(paths.map((path) => has(data, path)), [
    false,
    true,
    true,
    false,
    true,
  ]);
  assertEquals([has(["a"], 0), has(null, "a")], [true, false]);
});
