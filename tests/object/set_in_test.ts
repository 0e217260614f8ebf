// deno-lint-ignore-file no-explicit-any
import {
  assertEquals,
  assertNotStrictEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { reactive } from "@vue/reactivity";
import { Window } from "happy-dom";
import { observable } from "mobx";
import { proxy } from "valtio/vanilla";
import { cloneDeep, deepFreeze, get, set, setIn } from "@scope/toolkit/object";
import { DEPTH, nest, Point, record } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";

Deno.test("setIn gives what set gives on a copy, and changes nothing", () => {
  const key = fc.constantFrom<PropertyKey>("a", "b", "0", 0, 2, "__proto__");
  check(
    fc.property(
      record,
      fc.array(key, { minLength: 1, maxLength: 4 }),
      (tree, path) => {
        const frozen = deepFreeze(cloneDeep(tree));
        assertEquals(setIn(frozen, path, 7), set(cloneDeep(tree), path, 7));
      },
    ),
    1000,
  );
});

Deno.test("setIn copies the path and shares the rest", () => {
  const state = { rows: [{ n: 1 }, { n: 2 }], at: new Point({ n: 3 }) };
  const next = setIn(state, "rows[0].n", 1);
  assertNotStrictEquals(next.rows[0], state.rows[0]);
  assertStrictEquals(next.rows[1], state.rows[1]);
  assertStrictEquals(next.at, state.at);
  assertEquals([setIn(state, "at.x", 4).at.double(), state.at.x], [8, {
    n: 3,
  }]);
});

Deno.test("a setter runs on a copy, whatever it writes to", () => {
  class Model {
    fields = { name: { first: "Ada" } };
    get name() {
      return this.fields.name;
    }
    set name(name) {
      this.fields.name = { ...name };
    }
  }
  const state = { model: new Model(), url: new URL("https://example.com/a") };
  const renamed = setIn(state, "model.name.first", "Grace");
  assertEquals([state.model.name.first, renamed.model.name.first], [
    "Ada",
    "Grace",
  ]);
  const moved = setIn(state, "url.pathname", "/b");
  assertEquals([state.url.pathname, moved.url.href], [
    "/a",
    "https://example.com/b",
  ]);
});

Deno.test("setIn refuses what it cannot copy, and what set refuses", () => {
  const element = new Window().document.createElement("p");
  const state = { element, promise: Promise.resolve(), type: Point };
  for (const path of ["element.id", "promise.id"]) {
    assertThrows(() => setIn(state, path, "x"), TypeError, "can be copied");
  }
  assertEquals([element.id, "id" in state.promise], ["", false]);
  assertThrows(
    () => setIn(state, "type.prototype.x", 1),
    TypeError,
    "each step",
  );
  assertThrows(() => setIn(state, [], 1), TypeError, "at least one key");
  assertThrows(() => setIn({}, "a[50000001]", 1), RangeError, "50 million");
});

Deno.test("setIn leaves the state of MobX, Valtio and Vue as it is", () => {
  for (const wrap of [observable, proxy, reactive] as any[]) {
    const state = wrap({ a: { list: [1] } });
    assertEquals(
      JSON.stringify(setIn(state, "a.list[1]", 2)),
      '{"a":{"list":[1,2]}}',
    );
    assertEquals(JSON.stringify(state), '{"a":{"list":[1]}}');
  }
});

Deno.test("setIn takes a path of any length", () => {
  const data = nest(1);
  const path = Array(DEPTH).fill("next");
  assertEquals([get(setIn(data, path, 2), path), get(data, path)], [2, 1]);
});
