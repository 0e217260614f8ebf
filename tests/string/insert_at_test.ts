import { assertEquals, assertThrows } from "@std/assert";
import { insertAt } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { bad, segments, textOf } from "./_text.ts";

Deno.test("insertAt counts and clamps as slice does", () => {
  check(
    fc.property(fc.string(), fc.integer({ min: -15, max: 15 }), (text, at) => {
      assertEquals(
        insertAt(text, at, "$&"),
        text.slice(0, at) + "$&" + text.slice(at),
      );
    }),
  );
  assertEquals(insertAt("ab", Infinity, "!"), "ab!");
  assertEquals(insertAt("ab", -Infinity, "!"), "!ab");
});

Deno.test("insertAt moves past a grapheme it would cut", () => {
  assertEquals(insertAt("😀a", 1, "|"), "😀|a");
  assertEquals(insertAt("😀a", 2, "|"), "😀|a");
  assertEquals(insertAt("😀a", 0, "|"), "|😀a");
  assertEquals(insertAt("ae\u0301", -1, "|"), "a|e\u0301");
  assertEquals(insertAt("🇫🇷🇩🇪", 2, "|"), "🇫🇷|🇩🇪");
  const text = textOf([..."a日😀🇫🏽\u0301\u200d"]);
  check(fc.property(text, fc.integer({ min: -15, max: 15 }), (text, at) => {
    assertEquals(
      insertAt(text, at, "|").split("|").flatMap(segments),
      segments(text),
    );
  }));
});

Deno.test("insertAt names a bad argument", () => {
  assertThrows(
    () => insertAt("a", 0.5, ""),
    RangeError,
    "position must be an integer: got 0.5",
  );
  assertThrows(() => insertAt("a", bad("1"), ""), TypeError, "position must");
  assertThrows(() => insertAt("a", 0, bad(1)), TypeError, "insertion must");
});
