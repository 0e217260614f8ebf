import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import {
  createTransformer,
  transformObjectValues,
  type TransformObjectValuesOptions,
} from "@scope/toolkit/object";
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

Deno.test("a transformer goes first, by key and then by star", () => {
  const data = { a: "x", b: "true", constructor: "y" };
  const upper = (text: string) => text.toUpperCase();
  const by = (rules: Parameters<typeof createTransformer>[0]): unknown =>
    transformObjectValues(data, { transformer: createTransformer(rules) });
  assertEquals(by({ a: upper }), { a: "X", b: true, constructor: "y" });
  assertEquals(by({ a: () => 1, "*": upper }), {
    a: 1,
    b: "TRUE",
    constructor: "Y",
  });
});

Deno.test("transformObjectValues names a bad option or input", () => {
  assertThrows(() => convert(1, { deep: 1 as never }), TypeError, "deep must");
  assertThrows(() => transformObjectValues(new Map()), TypeError, "data must");
});
