// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals } from "@std/assert";
import * as compat from "@scope/toolkit/compat";

const _: any = compat;

Deno.test("compat's pullAt follows paths, but not into a shared prototype", () => {
  const array: any = Object.assign([1, 2], { a: { b: 3 } });
  assertEquals(_.pullAt(array, "a.b", 0, 0), [3, 1, 1]);
  assertEquals([array.length, array.a], [1, {}]);
  _.pullAt(array, "__proto__.at", "constructor.prototype.at", "constructor.of");
  assert(Object.hasOwn(Array.prototype, "at") && Object.hasOwn(Array, "of"));
});
