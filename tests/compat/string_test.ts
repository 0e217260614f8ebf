import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import lodash from "lodash";
import {
  camelCase,
  deburr,
  padEnd,
  split,
  template,
  words,
} from "@scope/toolkit/compat";
import { Draw } from "./_differential/draw.ts";
import { symbolText, wordText } from "./_differential/specs/string.ts";

Deno.test("compat sorts each code point as lodash does", () => {
  for (
    const [from, to] of [[0, 0x3100], [0xd700, 0xe100], [0xfe00, 0x10100], [
      0x1f100,
      0x1f500,
    ]]
  ) {
    for (let start = from; start < to; start += 64) {
      let text = "";
      for (let code = start; code < start + 64; code++) {
        const char = String.fromCodePoint(code);
        text += `a${char}b A${char}B1${char}😀${char} `;
      }
      assertEquals(words(text), lodash.words(text));
      assertEquals(split(text, ""), lodash.split(text, ""));
      assertEquals(deburr(text), lodash.deburr(text));
    }
  }
});

Deno.test("compat finds lodash's words and symbols in random text", () => {
  for (let seed = 0; seed < 10_000; seed++) {
    const draw = new Draw(seed, lodash);
    const text = wordText(draw);
    assertEquals(words(text), lodash.words(text));
    const symbols = symbolText(draw);
    assertEquals(split(symbols, ""), lodash.split(symbols, ""));
  }
});

Deno.test("compat words and symbols take a million characters", () => {
  for (const unit of ["a", "A", "1", "я", "😀\u200d"]) {
    assertEquals(
      words(unit.repeat(1e6 / unit.length) + "✂").length,
      unit.length > 1 ? 1 : 2,
    );
  }
  assertEquals(camelCase("aB ".repeat(1e5)).length, 2e5);
  assertEquals(padEnd("", 5e5, "😀").length, 1e6);
});

Deno.test("compat template's source compiles ahead of time", () => {
  const { source } = template("<% print(a) %>'\\\n<%- a %>");
  assertEquals(
    new Function("_", `return ${source}`)(lodash)({ a: "<" }),
    "<'\\\n&lt;",
  );
  const error = assertThrows(() => template("<% if oops %>"), SyntaxError);
  assertStringIncludes(Reflect.get(error, "source"), "if oops");
});
