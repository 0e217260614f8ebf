import { assertEquals, assertThrows } from "@std/assert";
import { truncate } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { bad, segments, trickyText } from "./_text.ts";

const FAMILY = "👨‍👩‍👧";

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

Deno.test("truncate names a bad argument", () => {
  assertThrows(() => truncate("a", -1), RangeError, "length must");
  assertThrows(() => truncate("a", 1, bad("...")), TypeError, "options must");
  assertThrows(
    () => truncate("a", 1, { omission: bad(0) }),
    TypeError,
    "omission must",
  );
});
