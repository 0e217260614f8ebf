import { assert, assertEquals } from "@std/assert";
import * as peer from "es-toolkit";
import { escape, escapeRegExp, unescape } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { anyText, textOf } from "./_text.ts";

const markup = fc.oneof(
  anyText,
  fc.string(),
  textOf([
    ..."&<>\"'`; a",
    "amp;",
    "&lt;",
    "&gt;",
    "&quot;",
    "&#39;",
    "&#039;",
    "&#x27;",
    "&nbsp;",
  ]),
);

Deno.test("escape, unescape and escapeRegExp agree with es-toolkit", () => {
  check(
    fc.property(markup, (text) => {
      assertEquals(escape(text), peer.escape(text));
      assertEquals(unescape(text), peer.unescape(text));
      assertEquals(escapeRegExp(text), peer.escapeRegExp(text));
    }),
    1000,
  );
});

Deno.test("unescape undoes escape, and an escaped pattern matches its text", () => {
  check(fc.property(markup, (text) => {
    assertEquals(unescape(escape(text)), text);
    assert(new RegExp(`^${escapeRegExp(text)}$`, "u").test(text));
  }));
});

Deno.test("escape and unescape take a million characters", () => {
  assertEquals(escape("<".repeat(1e6)).length, 4e6);
  const unfinished = "&#" + "0".repeat(1e6);
  assert(unescape(unfinished) === unfinished);
});
