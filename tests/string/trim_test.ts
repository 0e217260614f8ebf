import { assertEquals, assertThrows } from "@std/assert";
import * as peer from "es-toolkit";
import { trim, trimEnd, trimStart } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { bad, textOf } from "./_text.ts";

const FAMILY = "👨‍👩‍👧";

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

Deno.test("trim names a bad character", () => {
  assertThrows(() => trim("a", "-_"), RangeError, 'got "-_"');
  assertThrows(() => trim("a", [""]), RangeError, "chars must");
  assertThrows(() => trim("a", bad(null)), TypeError, "chars must");
});
