import { assert, assertEquals } from "@std/assert";
import * as peer from "es-toolkit/compat";
import _, { toDefaulted } from "@scope/toolkit/compat";
import { record } from "../../_support/data.ts";
import { check, fc } from "../../_support/property.ts";

Deno.test("toDefaulted gives es-toolkit's results, and changes no argument", () => {
  check(fc.property(record, record, record, (object, a, b) => {
    const before = structuredClone([object, a, b]);
    assertEquals(toDefaulted(object, a, b), peer.toDefaulted(object, a, b));
    assertEquals([object, a, b], before);
  }));
});

Deno.test("toDefaulted fills in the top level of a deep copy", () => {
  const object = { nested: { a: 1 }, none: null, unset: undefined };
  const result = toDefaulted(object, { nested: { b: 2 }, none: 1, unset: 1 });
  assertEquals(result, { nested: { a: 1 }, none: null, unset: 1 });
  assert(result.nested !== object.nested);
  assertEquals(toDefaulted(null, undefined, { a: 1 }), { a: 1 });
});

Deno.test("toDefaulted is not among the functions of _, as lodash has none", () => {
  assert(!_.functions(_).includes("toDefaulted") && !("toDefaulted" in _([])));
});
