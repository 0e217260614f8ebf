import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { computed, reactive } from "@vue/reactivity";
import { Window } from "happy-dom";
import lodash from "lodash";
import { get, has, unset } from "@scope/toolkit/object";
import { Point, record } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";
import { withProperty } from "../_support/replace.ts";

Deno.test("get and has agree with lodash on plain data", () => {
  const keys = fc.array(fc.constantFrom("a", "b", "0"), { minLength: 1 });
  check(
    fc.property(record, keys, (data, path) => {
      for (const form of [path, path.join(".")]) {
        assertEquals(get(data, form, "none"), lodash.get(data, path, "none"));
        assertEquals(has(data, form), lodash.has(data, path));
      }
    }),
    1000,
  );
});

Deno.test("get falls back on undefined alone, and reads a class's getters", () => {
  assertEquals(get({ a: null }, "a", "d"), null);
  assertEquals(get({ a: null }, "a.b", "d"), "d");
  assertEquals(get({ m: new Map([[1, 1]]) }, "m.size"), 1);
  assertEquals([has({ a: null }, "a.b"), has({}, [])], [false, false]);
  assertEquals(unset({ a: 1 }, "a.b.c"), false);
});

Deno.test("get infers its result from a literal path", () => {
  const o: { p?: { n: string }; t: [number, { "a.b": boolean }] } = {
    t: [1, { "a.b": true }],
  };
  const optional = get(o, "p.n");
  assertType<IsExact<typeof optional, string | undefined>>(true);
  const fallback = get(o, ["p", "n"], "d");
  assertType<IsExact<typeof fallback, string>>(true);
  const quoted = get(o, "t[1]['a.b']");
  assertType<IsExact<typeof quoted, boolean>>(true);
  const dynamic = get(o, "p.n" as string);
  assertType<IsExact<typeof dynamic, unknown>>(true);
});

Deno.test("a number or a symbol is a path of one key", () => {
  const key = Symbol();
  assertEquals([get(["a"], 0), get({ [key]: 1 }, key)], ["a", 1]);
  assertEquals(get({ 1: { 5: "nested" }, 1.5: "flat" }, 1.5), "flat");
});

Deno.test("get does not see a key that was added to Object.prototype", () => {
  class Post {
    get tags() {
      return ["own"];
    }
  }
  withProperty(Object.prototype, "tags", ["polluted"], () => {
    assertEquals(get({}, "tags"), undefined);
    assertEquals(get({ a: [new Point(1)] }, "a[0].tags[0]", "none"), "none");
    assertEquals(get({ tags: ["own"] }, "tags[0]"), "own");
    assertEquals(get(new Post(), "tags[0]"), "own");
  });
});

Deno.test("get reaches no prototype, in any realm or by any spelling", () => {
  for (const data of [{}, [], new Point(1), foreign("{}"), "text"]) {
    for (const key of ["__proto__", "constructor", ["__proto__"]]) {
      assertEquals(get(data, [key as string]), undefined);
    }
  }
});

Deno.test("get reads a DOM element, and Vue tracks a key that is still missing", () => {
  const element = new Window().document.createElement("p");
  element.innerHTML = "<b id=x></b>";
  assertEquals<unknown>(get(element, "children[0].id"), "x");
  const state = reactive<{ a?: { b: number } }>({});
  const b = computed(() => get(state, "a.b", 0));
  assertEquals(b.value, 0);
  state.a = { b: 1 };
  assertEquals(b.value, 1);
});

Deno.test("a path does not read an inherited __proto__, which a runtime may forbid", () => {
  const forbidding = Object.defineProperty({}, "__proto__", {
    get() {
      throw new Error("read");
    },
  });
  assertEquals(get(Object.create(forbidding), "__proto__.a"), undefined);
});
