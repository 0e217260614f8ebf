// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals } from "@std/assert";
import * as compat from "@scope/toolkit/compat";
import { check, fc } from "../../_support/property.ts";
import { assertSameAsLodash } from "../_same.ts";

const _: any = compat;

Deno.test("changing what toPath gave changes no later path", () => {
  _.toPath("a.b").pop();
  assertEquals(_.toPath("a.b"), ["a", "b"]);
  assertEquals(_.get({ a: { b: 1 } }, "a.b"), 1);
});

Deno.test("a quoted key of any length is read, and spoils no later path", () => {
  const key = `[${"x".repeat(2e7)}`;
  const path = `abc['${key}']`;
  const keys = _.toPath(path);
  assert(keys.length === 2 && keys[0] === "abc" && keys[1] === key);
  assertEquals(_.get({ abc: { [key]: 1 } }, path), 1);
  assertEquals(_.toPath("next[0].b.c.d"), ["next", "0", "b", "c", "d"]);
});

Deno.test("text is a path, or one key, wherever it is for lodash", () => {
  check(
    fc.property(fc.string({ unit: fc.constantFrom(..."a0.[]'\\") }), (path) => {
      assertSameAsLodash((
        lib,
      ) => [
        lib.toPath(path),
        lib.set({}, path, 1),
        lib.property(path)({ [path]: 1 }),
      ]);
    }),
    2000,
  );
});
