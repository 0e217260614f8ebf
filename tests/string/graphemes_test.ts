import { assert, assertEquals, assertThrows } from "@std/assert";
import * as peer from "es-toolkit";
import {
  insertAt,
  pad,
  reverseString,
  trim,
  trimEnd,
  trimStart,
  truncate,
} from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import {
  anyText,
  bad,
  isWellFormed,
  segments,
  textOf,
  trickyText,
} from "./_text.ts";

const FAMILY = "👨‍👩‍👧";

Deno.test("reverseString reverses the runtime's graphemes, however long the text", () => {
  const long = fc.array(anyText, { minLength: 30, maxLength: 60 }).map((
    parts,
  ) => parts.join(""));
  check(fc.property(fc.oneof(anyText, long), (text) => {
    assertEquals(reverseString(text), segments(text).reverse().join(""));
  }));
});

Deno.test("reverseString keeps a sequence whole at every offset", () => {
  for (let i = 110; i < 135; i++) {
    const head = "日".repeat(i);
    assertEquals(
      reverseString(`${head}👍🏽${FAMILY}🇫🇷🇩🇪\r\n`),
      `\r\n🇩🇪🇫🇷${FAMILY}👍🏽${head}`,
    );
  }
});

Deno.test("reverseString takes long text and long graphemes", () => {
  const heap = "e" + "\u0301".repeat(1e6);
  const tail = "日".repeat(5e4);
  assert(reverseString(heap + tail) === tail + heap);
  assert(reverseString("a" + heap) === heap + "a");
  assert(reverseString("ab".repeat(5e5)) === "ba".repeat(5e5));
});

Deno.test("truncate counts graphemes, the omission included", () => {
  assertEquals(truncate("abcdef", 6), "abcdef");
  assertEquals(truncate("abcdef", 5, { omission: undefined }), "abcd…");
  assertEquals(truncate("abcdef", 5, { omission: "" }), "abcde");
  assertEquals(truncate("abcdef", 2, { omission: "..." }), "..");
  assertEquals(truncate("abcdef", 3, { omission: FAMILY }), "ab" + FAMILY);
  assertEquals(truncate("abcdef", 0), "");
  assertEquals(truncate("abcdef", Infinity), "abcdef");
  assertEquals(truncate(FAMILY.repeat(2), 2), FAMILY.repeat(2));
  assertEquals(truncate("e\u0301".repeat(5e5), 2), "e\u0301…");
  check(
    fc.property(trickyText, fc.integer({ min: 1, max: 8 }), (text, length) => {
      const parts = segments(text);
      assertEquals(
        truncate(text, length),
        parts.length > length
          ? parts.slice(0, length - 1).join("") + "…"
          : text,
      );
    }),
  );
});

Deno.test("pad agrees with es-toolkit", () => {
  const length = fc.integer({ min: -4, max: 40 }).map((n) => n / 2);
  check(
    fc.property(
      trickyText,
      length,
      fc.option(fc.string(), { nil: undefined }),
      (text, length, chars) => {
        assertEquals(pad(text, length, chars), peer.pad(text, length, chars));
      },
    ),
  );
});

Deno.test("pad leaves out a character that does not fit", () => {
  assertEquals(pad("a", 5, "😀"), "😀a😀");
  assertEquals(pad("a", 4, "😀"), "a😀");
  assertEquals(pad("a", 7, "e\u0301"), "e\u0301ae\u0301");
  check(fc.property(fc.nat(30), trickyText, (length, chars) => {
    const padded = pad("", length, chars);
    assert(isWellFormed(padded) && padded.length <= length);
  }));
});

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

Deno.test("the trim functions agree with es-toolkit", () => {
  const alphabet = [..."a-] \r\n日"];
  const char = fc.constantFrom(...alphabet);
  check(
    fc.property(
      textOf([...alphabet, "\r\n"]),
      fc.oneof(fc.constant(undefined), char, fc.array(char)),
      (text, chars) => {
        assertEquals(trim(text, chars), peer.trim(text, chars));
        assertEquals(trimStart(text, chars), peer.trimStart(text, chars));
        assertEquals(trimEnd(text, chars), peer.trimEnd(text, chars));
      },
    ),
    1000,
  );
});

Deno.test("the trim functions match whole graphemes", () => {
  assertEquals(trim("😀😁😀", "😀"), "😁");
  assertEquals(trim("ee\u0301e", "e"), "e\u0301");
  assertEquals(trimEnd("ae\u0301", "\u0301"), "ae\u0301");
  assertEquals(trimStart("👍👍🏽", ["👍"] as const), "👍🏽");
  assertEquals(trim(`${FAMILY}a${FAMILY}`, FAMILY), "a");
  assertEquals(trimEnd("😀", "\ude00"), "😀");
  assertEquals(trim("-".repeat(1e6) + "a-", "-"), "a");
});

Deno.test("a bad length, position or character is named", () => {
  assertThrows(() => truncate("a", -1), RangeError, "length must");
  assertThrows(() => truncate("a", 1, bad("...")), TypeError, "options must");
  assertThrows(
    () => truncate("a", 1, { omission: bad(0) }),
    TypeError,
    "omission must",
  );
  assertThrows(() => pad("a", NaN), RangeError, "length must");
  assertThrows(() => pad("a", Infinity), RangeError, "50 million");
  assertThrows(() => pad("a", 3, bad(0)), TypeError, "chars must");
  assertThrows(
    () => insertAt("a", 0.5, ""),
    RangeError,
    "position must be an integer: got 0.5",
  );
  assertThrows(() => insertAt("a", bad("1"), ""), TypeError, "position must");
  assertThrows(() => insertAt("a", 0, bad(1)), TypeError, "insertion must");
  assertThrows(() => trim("a", "-_"), RangeError, 'got "-_"');
  assertThrows(() => trim("a", [""]), RangeError, "chars must");
  assertThrows(() => trim("a", bad(null)), TypeError, "chars must");
});
