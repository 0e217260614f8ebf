import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { reactive } from "@vue/reactivity";
import { observable } from "mobx";
import { proxy } from "valtio/vanilla";
import {
  get,
  transformObjectValues,
  type TransformObjectValuesOptions,
} from "@scope/toolkit/object";
import { nest } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";

const ALL = {
  parseNumbers: true,
  parseSpecialNumbers: true,
  parseDates: true,
  emptyStringToNull: true,
};
const convert = (v: unknown, options?: TransformObjectValuesOptions) =>
  transformObjectValues({ v }, options).v;

Deno.test("keywords are always converted, and the rest by option", () => {
  assertEquals(
    ["true", "false", "null", "undefined"].map((text) => convert(text)),
    [true, false, null, undefined],
  );
  const rows: [string, unknown][] = [
    ["-1.5", -1.5],
    ["NaN", NaN],
    ["Infinity", Infinity],
    ["-Infinity", -Infinity],
    ["", null],
    ["2024-02-29", new Date(Date.UTC(2024, 1, 29))],
    ["2024-02-29T01:00+01:00", new Date(Date.UTC(2024, 1, 29))],
  ];
  for (const [text, value] of rows) {
    assertEquals([convert(text), convert(text, ALL)], [text, value]);
  }
});

Deno.test("text that a conversion would change stays text", () => {
  for (
    const text of [
      ...["007", "1.10", "1e3", " 1", "0x1", "12345678901234567890", "True"],
      ...["2023-02-30", "2023-13-01", "2024-01-01T00:00"],
    ]
  ) assertEquals(convert(text, ALL), text);
  check(fc.property(fc.stringMatching(/^[-+.\de]{1,22}$/), (text) => {
    assertEquals(`${convert(text, { parseNumbers: true })}`, text);
  }));
});

Deno.test("deep reaches nested values, and keys limits it", () => {
  const shared = { on: "true", off: "false" };
  const data = { a: shared, b: shared, on: ["null", ["true"]] };
  assertStrictEquals(transformObjectValues(data).a, shared);
  assertEquals(transformObjectValues(data, { deep: true, keys: ["on"] }), {
    a: { on: true, off: "false" },
    b: { on: true, off: "false" },
    on: [null, [true]],
  });
});

Deno.test("transformObjectValues names a bad option or input", () => {
  assertThrows(() => convert(1, { deep: 1 as never }), TypeError, "deep must");
  assertThrows(() => transformObjectValues(new Map()), TypeError, "data must");
});

Deno.test("a shared container is converted once, and a sparse array at once", () => {
  const doubled = nest("true", (a) => [a, a], 30);
  assertEquals(
    get(transformObjectValues(doubled, { deep: true }), Array(30).fill(1)),
    true,
  );
  const sparse = Object.assign([], { 4e9: "null" });
  assertEquals(Object.entries(transformObjectValues(sparse)), [[
    "4000000000",
    null,
  ]]);
});

Deno.test("deep converts observable data into a plain copy", () => {
  for (
    const wrap of [observable, proxy, reactive] as ((data: object) => object)[]
  ) {
    const state = wrap({ a: { list: ["true"] } });
    assertEquals(transformObjectValues(state, { deep: true }), {
      a: { list: [true] },
    });
    assertEquals(get(state, "a.list[0]"), "true");
  }
});
