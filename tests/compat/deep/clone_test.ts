import { assertEquals } from "@std/assert";
import { reactive } from "@vue/reactivity";
import { proxyMap, proxySet } from "valtio/vanilla/utils";
import { clone, cloneDeep, matches } from "@scope/toolkit/compat";
import { assertSameAsLodash } from "../_same.ts";

Deno.test("a Map or a Set of Valtio or Vue is copied into a real one", () => {
  const map = () => new Map([["a", { n: 1 }]]);
  const set = () => new Set([1]);
  const pairs = [
    [proxyMap(map()), map()],
    [proxySet(set()), set()],
    [reactive(map()), map()],
    [reactive(set()), set()],
  ];
  for (const [value, real] of pairs) {
    assertEquals(cloneDeep(value), real);
    assertEquals(clone(value), real);
    assertEquals(matches({ value })({ value: real }), true);
  }
});

Deno.test("the copy of a prototype has no constructor, as in lodash", () => {
  function Type() {}
  Type.prototype = { constructor: Type, a: [1] };
  assertSameAsLodash((_) => [
    _.clone(Type.prototype),
    _.cloneDeep([Type.prototype]),
  ]);
});
