import { assert, assertEquals, assertThrows } from "@std/assert";
import * as peer from "es-toolkit";
import { pad } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { bad, isWellFormed, trickyText } from "./_text.ts";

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

Deno.test("pad names a bad argument", () => {
  assertThrows(() => pad("a", NaN), RangeError, "length must");
  assertThrows(() => pad("a", Infinity), RangeError, "50 million");
  assertThrows(() => pad("a", 3, bad(0)), TypeError, "chars must");
});
