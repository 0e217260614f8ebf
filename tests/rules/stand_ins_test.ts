// The arrays, maps and sets of state libraries, as inputs.

// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { reactive } from "@vue/reactivity";
import { createDraft, enableMapSet } from "immer";
import { observable } from "mobx";
import { proxy } from "valtio/vanilla";
import { proxyMap, proxySet } from "valtio/vanilla/utils";
import { difference, intersection, isSubset } from "@scope/toolkit/array";
import { CALLS } from "./_calls.ts";

enableMapSet();

const LIBRARIES: Record<string, (collection: any) => any> = {
  Immer: createDraft,
  MobX: (collection) => observable(collection),
  Valtio(collection) {
    if (collection instanceof Map) return proxyMap(collection);
    return collection instanceof Set ? proxySet(collection) : proxy(collection);
  },
  Vue: reactive,
};

const isCollection = (value: unknown) =>
  Array.isArray(value) || value instanceof Map || value instanceof Set;

const toText = (result: unknown) =>
  JSON.stringify(
    result,
    (_key, value) => isCollection(value) ? [...value] : value,
  );

for (const [library, wrap] of Object.entries(LIBRARIES)) {
  Deno.test(`array, map, math and set take the collections of ${library}`, () => {
    for (const { id, fn, makeArguments } of CALLS) {
      if (!/^(array|map|math|set)\.(?!random|sample|shuffle)/.test(id)) {
        continue;
      }
      const plain = makeArguments();
      const wrapped = makeArguments().map((arg) =>
        isCollection(arg) ? wrap(arg) : arg
      );
      assertEquals(toText(fn(...wrapped)), toText(fn(...plain)), id);
      if (!Array.isArray(plain[0])) continue;
      assertEquals(toText(wrapped[0]), toText(plain[0]), id);
    }
  });
}

Deno.test("membership in Vue's arrays is the same at any size", () => {
  for (const length of [2, 16, 17, 40]) {
    const raw = Array.from({ length }, (_, id) => ({ id }));
    const state = reactive(raw);
    assertEquals(intersection(state, state).length, length);
    assertEquals(isSubset(state, [...state]), true);
    // Reading the array gives proxies, and those are other objects.
    assertEquals(difference(raw, state).length, length);
  }
});
