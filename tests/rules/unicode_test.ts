import { assert, assertEquals } from "@std/assert";
import * as string from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";

const MARKED = ["e\u0301", "E\u0301", "\u0915\u094d", "\u{10400}\u0301"];
const text = fc.string({
  unit: fc.constantFrom(
    ...MARKED,
    "\u{1F600}",
    "\u{1F601}",
    "\u{10428}",
    "a",
    " ",
  ),
});

type Use = (text: string, n: number) => string;
const { pad, truncate, insertAt, transformCase, interpolate } = string;

/** How to call each function that takes more than text. */
const USES: Record<string, Use> = {
  insertAt: (text, n) => insertAt(text, Math.min(n, text.length), "|"),
  interpolate: (text) => interpolate(`{a}${text}`, { a: "" }),
  pad: (text, n) => pad(text, n, "\u{1F600}"),
  randomString: (text, n) =>
    text + string.randomString(n, { alphabet: "\u{1F600}\u{1F601}" }),
  transformCase: (text) => transformCase(text, [" ", "_"], ["upper", "upper"]),
  trim: (text) => string.trim(text, "\u{1F600}"),
  trimEnd: (text) => string.trimEnd(text, "e"),
  trimStart: (text) => string.trimStart(text, "e"),
  truncate: (text, n) => truncate(text, n + 1),
  tryParse: (text) => string.tryParse(JSON.stringify(text), ""),
  words: (text) => string.words(text).join(" "),
};

const marks = (text: string) => text.match(/\p{M}/gu)?.length ?? 0;

for (const [name, fn] of Object.entries(string)) {
  Deno.test(`${name} splits no surrogate pair, and parts no mark from its letter`, () => {
    const use = USES[name] ??
      ((text: string) => (fn as typeof string.escape)(text));
    check(fc.property(text, fc.nat(12), (input, n) => {
      const output = use(input, n);
      assert(!/\p{Surrogate}/u.test(output));
      if (name === "deburr") return;
      assert(!/(?<!\p{L})\p{M}/u.test(output));
      const kept = name === "truncate" ? output.replace(/…$/, "") : input;
      assertEquals(marks(output), marks(input.slice(0, kept.length + 1)));
    }));
  });
}
