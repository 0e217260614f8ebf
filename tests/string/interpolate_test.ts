import { assert, assertEquals, assertThrows } from "@std/assert";
import { interpolate } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { anyText, bad, textOf } from "./_text.ts";

Deno.test("interpolate follows paths, and writes falsy values", () => {
  const values = { a: [{ "b.c": 0 }], no: false, empty: "", имя: 1n };
  assertEquals(
    interpolate("{a[0]['b.c']}|{ no }|{empty}|{имя}|{a.length}", values),
    "0|false||1|1",
  );
  assertEquals(interpolate("{1}{0}", ["a", "b"]), "ba");
});

Deno.test("interpolate leaves a placeholder that has no value", () => {
  const template =
    "{x} {n} {n.x} {} {a[} {a.trim} {constructor} {__proto__} {constructor.name} {a";
  assertEquals(interpolate(template, { n: null, a: "", "": 1 }), template);
  assertEquals(
    interpolate(
      "{__proto__}{constructor}",
      JSON.parse('{"__proto__":1,"constructor":2}'),
    ),
    "12",
  );
});

Deno.test("interpolate makes one pass and reads nothing into a value", () => {
  assertEquals(interpolate("{a}{b}", { a: "{b}", b: "$&" }), "{b}$&");
});

Deno.test("interpolate takes the innermost of nested delimiters", () => {
  assertEquals(interpolate('{"n": {n}} {{n}}', { n: 1 }), '{"n": 1} {1}');
  assertEquals(
    interpolate("{{{n}}} {n}", { n: 1 }, { start: "{{", end: "}}" }),
    "{1} {n}",
  );
  assertEquals(
    interpolate("%x%n%n%", { n: 1 }, { start: "%", end: "%" }),
    "%x%n1",
  );
});

Deno.test("interpolate asks a function for each name", () => {
  assertEquals(
    interpolate(
      "{ a b }{c}",
      (name) => name.length > 1 ? name.toUpperCase() : null,
    ),
    "A B{c}",
  );
});

Deno.test("interpolate escapes the values and not the template", () => {
  assertEquals(
    interpolate("<b>{a}", { a: "<&" }, { escape: true }),
    "<b>&lt;&amp;",
  );
  assertEquals(
    interpolate("/?q={a}", { a: "/ " }, { escape: encodeURIComponent }),
    "/?q=%2F%20",
  );
  assertEquals(
    interpolate("{a}", { a: "<" }, { escape: undefined, start: undefined }),
    "<",
  );
});

Deno.test("interpolate takes a million characters of any one shape", () => {
  for (const unit of ["{", "}", "{x}", "[", "['", '["\\', " ", "1"]) {
    const template = `{x[${unit.repeat(1e6 / unit.length)}}`;
    assert(interpolate(template, {}) === template, unit);
  }
});

Deno.test("interpolate takes any text, and touches no prototype", () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  const paths = textOf([
    ..."{{}}.[]'\"\\ ",
    "__proto__",
    "constructor",
    "prototype",
    "toString",
  ]);
  check(
    fc.property(fc.oneof(anyText, paths), (text) => {
      assertEquals(interpolate(text, {}), text);
      assertEquals(interpolate(`${text}{key}`, { key: text }), text + text);
    }),
    2000,
  );
  assertEquals(Object.getOwnPropertyDescriptors(Object.prototype), before);
});

Deno.test("interpolate names a bad argument or value", () => {
  assertThrows(() => interpolate("", bad(null)), TypeError, "values must");
  assertThrows(
    () => interpolate("", {}, { start: "" }),
    RangeError,
    "start must",
  );
  assertThrows(
    () => interpolate("", {}, { end: bad(1) }),
    TypeError,
    "end must",
  );
  assertThrows(
    () => interpolate("", {}, { escape: bad("\\") }),
    TypeError,
    "escape must",
  );
  assertThrows(
    () => interpolate("{a}", { a: Object.create(null) }),
    TypeError,
    "{a} must be convertible to text",
  );
});
