import { assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash";
import { toPath } from "@scope/toolkit/object";
import { check, fc } from "../_support/property.ts";

Deno.test("toPath reads dots, indices and quoted keys", () => {
  assertEquals(toPath("a.b[0]['c.d']"), ["a", "b", "0", "c.d"]);
  assertEquals(toPath(String.raw`["a\"]"][x]..`), ['a"]', "x", "", ""]);
  assertEquals(toPath(""), [""]);
  for (const text of ["a[", "a]", "a['b]", "a[0]b"]) {
    assertThrows(() => toPath(text), TypeError, "path must be");
  }
});

Deno.test("toPath reads back any keys that are written in quotes", () => {
  const key = fc.string({ unit: fc.constantFrom(..."a0.[]'\"\\ \n😀") });
  const quote = (key: string) => `['${key.replace(/['\\]/g, "\\$&")}']`;
  check(fc.property(fc.array(key, { minLength: 1 }), (keys) => {
    assertEquals(toPath(keys.map(quote).join("")), keys);
  }));
});

Deno.test("toPath agrees with lodash on every text that it accepts", () => {
  const piece = fc.constantFrom("a", "1", ".", "[0]", "[-1.5]", "[b]", "['.']");
  const text = fc.string({ unit: piece, minLength: 1 });
  check(
    fc.property(text, (text) => {
      if (/\][^.[]/.test(text)) assertThrows(() => toPath(text), TypeError);
      else assertEquals(toPath(text), lodash.toPath(text));
    }),
    1000,
  );
});

Deno.test("toPath reads a key of 20 million characters", () => {
  const key = "a".repeat(20_000_000);
  for (const text of [`x['${key}']`, `x["${key}"]`, `x[${key}]`]) {
    assertEquals(toPath(text).map(({ length }) => length), [1, key.length]);
  }
});

Deno.test("toPath gives an array that may be changed", () => {
  toPath("a.b").pop();
  assertEquals(toPath("a.b"), ["a", "b"]);
});
