import { assert, assertEquals } from "@std/assert";
import { reverseString } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { anyText, segments } from "./_text.ts";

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
