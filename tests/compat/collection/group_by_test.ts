// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals } from "@std/assert";
import * as compat from "@scope/toolkit/compat";

const _: any = compat;

Deno.test("compat groups under the names of inherited members", () => {
  const names = ["__proto__", "constructor", "__proto__"];
  assertEquals(Object.entries(_.countBy(names)), [["__proto__", 2], [
    "constructor",
    1,
  ]]);
  for (const name of ["countBy", "groupBy", "keyBy"]) {
    for (const keyOf of [undefined, (key: string) => [key]]) {
      const result = _[name](names, keyOf);
      assertStrictEquals(Object.getPrototypeOf(result), Object.prototype);
      assertEquals(Object.keys(result), ["__proto__", "constructor"]);
    }
  }
});
