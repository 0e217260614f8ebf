import { assertEquals } from "@std/assert";
import * as peer from "es-toolkit";
import { deburr } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { textOf } from "./_text.ts";

Deno.test("deburr changes Latin letters only", () => {
  assertEquals(
    deburr("Æsir Łódź Việt e\u0301 ǿ 2×3"),
    "Aesir Lodz Viet e o 2×3",
  );
  assertEquals(deburr("йά 한が नमस्ते ❤️ ≠"), "йά 한が नमस्ते ❤️ ≠");
});

Deno.test("deburr agrees with es-toolkit on the whole basic plane", () => {
  for (let start = 0; start < 0x10000; start += 256) {
    const text = String.fromCharCode(
      ...Array.from({ length: 256 }, (_, i) => start + i),
    );
    assertEquals(deburr(text), peer.deburr(text));
  }
});

Deno.test("deburr leaves other scripts and symbols alone in decomposed text", () => {
  for (const text of ["мой", "Ёлка", "x ≠ y ∉ z", "Ελλάδα ᾄ ΐ", "がぱ 한"]) {
    const decomposed = text.normalize("NFD");
    assertEquals(deburr(decomposed), decomposed);
  }
  assertEquals(deburr("Việt ǿ мой".normalize("NFD")), "Viet o мои\u0306");
});

Deno.test("deburr removes an accent that is part of no character", () => {
  assertEquals(deburr("за\u0301мок q\u0303 \u0301"), "замок q ");
  assertEquals(deburr("и\u0306\u0301"), "и\u0306");
});

Deno.test("deburr gives the same text for composed and decomposed input", () => {
  const pieces = [..."aÉǿиЁαᾳι=< \u0301\u0306\u0308\u0313\u0323\u0338\u20d0"];
  check(
    fc.property(textOf(pieces), (text) => {
      assertEquals(
        deburr(text.normalize("NFD")).normalize(),
        deburr(text.normalize()).normalize(),
      );
    }),
    2000,
  );
});
