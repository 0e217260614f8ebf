// deno-lint-ignore-file no-explicit-any
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { Window } from "happy-dom";
import { produce } from "immer";
import { autorun, observable, runInAction } from "mobx";
import { proxy, snapshot } from "valtio/vanilla";
import { get, has, set, unset } from "@scope/toolkit/object";
import { Point, record } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";
import { withProperty } from "../_support/replace.ts";

Deno.test("what set writes, get and has find and unset removes", () => {
  const key = fc.oneof(fc.string(), fc.nat(3), fc.constant("__proto__"))
    .filter((key) => key !== "length");
  check(fc.property(record, fc.array(key, { minLength: 1 }), (tree, path) => {
    const data = structuredClone(tree);
    const text = path.map((key) => `[${JSON.stringify(key)}]`).join("");
    assertStrictEquals(set(data, text, 7), data);
    assertEquals([get(data, path), has(data, text)], [7, true]);
    assertEquals([unset(data, path), unset(data, text)], [true, false]);
    assertEquals(has(data, path), false);
  }));
});

Deno.test("set makes an array for an index, and an object for a dotted number", () => {
  assertEquals(set({}, "byId.500", "x"), { byId: { 500: "x" } });
  assertEquals(set({}, "a[0].b", 1), { a: [{ b: 1 }] });
  assertEquals<unknown>(set({ a: null }, ["a", 0], 1), { a: [1] });
  assertEquals<unknown>(set({ on: true }, "on", undefined), { on: undefined });
  assertEquals(set([1, 2], "length", 1), [1]);
});

Deno.test("a write that is refused changes nothing", () => {
  const data = { fn: Point, proto: Point.prototype };
  const refused: [any, ErrorConstructor, string][] = [
    [[], TypeError, "at least one key"],
    [["a", {}], TypeError, "path[1]"],
    ["fn.prototype.x", TypeError, "each step of path"],
    ["proto.x", TypeError, "each step of path"],
  ];
  for (const [path, Class, message] of refused) {
    assertThrows(() => set(data, path, 1), Class, message);
    assertThrows(() => unset(data, path), Class, message);
  }
  assertThrows(() => set(data, "a[50000001]", 1), RangeError, "50 million");
  assertEquals(Object.keys(data), ["fn", "proto"]);
  assert(!("x" in Point.prototype));
});

Deno.test("set shadows an object on Object.prototype, even behind a getter", () => {
  const shared = {};
  withProperty(Object.prototype, "tags", shared, () => {
    assertEquals(Object.entries(set({}, "tags.a", 1)), [["tags", { a: 1 }]]);
    Object.defineProperty(Object.prototype, "tags", { get: () => shared });
    assertEquals(Object.entries(set({}, "tags.a", 1)), [["tags", { a: 1 }]]);
  });
  assertEquals(shared, {});
});

Deno.test("set goes through the getters and setters of a class", () => {
  const element = new Window().document.createElement("p");
  set(element, "style.color", "red");
  set(element, "id", "x");
  assertEquals(element.outerHTML, '<p style="color: red;" id="x"></p>');
});

Deno.test("MobX sees a new branch as one change", () => {
  const state = observable<{ a?: { b: number[] } }>({});
  const seen: unknown[] = [];
  const stop = autorun(() => seen.push(JSON.stringify(state)));
  runInAction(() => set(state, "a.b[0]", 1));
  stop();
  assertEquals(seen, ["{}", '{"a":{"b":[1]}}']);
});

Deno.test("set and unset work on Immer's drafts and Valtio's proxies", () => {
  const edit = (state: object) => {
    set(state, "a.list[1].n", 2);
    unset(state, "a.gone");
  };
  const base = { a: { list: [1], gone: true } };
  assertEquals<unknown>(produce(base, edit), { a: { list: [1, { n: 2 }] } });
  assertEquals(base, { a: { list: [1], gone: true } });
  const state = proxy(structuredClone(base));
  edit(state);
  assertEquals(JSON.stringify(snapshot(state)), '{"a":{"list":[1,{"n":2}]}}');
});
