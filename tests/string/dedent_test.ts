import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit";
import { dedent } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { anyText, bad, textOf } from "./_text.ts";

const lines = fc.oneof(
  textOf([..."\n\n  \t\r\u00a0a", "\r\n", "\n  "]),
  anyText,
);

function template(...parts: string[]): TemplateStringsArray {
  return Object.assign([...parts], { raw: parts });
}

function outcome(action: () => string): string | typeof TypeError {
  try {
    return action();
  } catch (error) {
    if (error instanceof TypeError) return TypeError;
    throw error;
  }
}

Deno.test("dedent removes shared indentation, with LF or CR LF", () => {
  assertEquals(dedent("\n  a\n \n    b\n  "), "a\n\n  b");
  assertEquals(dedent("\r\n  a\r\n\r\n    b\r\n  "), "a\n\n  b");
  assertEquals(dedent(" \n\n\n "), "");
});

Deno.test("dedent leaves the lines of a value alone", () => {
  assertEquals(
    dedent(template("\n  ", "\n    ", " \n"), "a\n  b", null),
    "a\n  b\n  null ",
  );
});

Deno.test("dedent takes a NUL in a template as text", () => {
  assertEquals(dedent(template("\n \0", "\n"), 1), "\x001");
});

Deno.test("dedent agrees with es-toolkit on any text or template, errors included", () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  check(
    fc.property(
      fc.array(lines, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (parts, framed) => {
        assertEquals(dedent(parts[0]), peer.dedent(parts[0]));
        // es-toolkit puts a value where a template has a NUL.
        fc.pre(!parts.join().includes("\0"));
        const strings = template(...parts);
        const values = ["", " x\n"].slice(0, parts.length - 1);
        if (framed) {
          Object.assign(strings, { 0: "\n" + strings[0] });
          Object.assign(strings, {
            [parts.length - 1]: strings.at(-1) + "\n ",
          });
        }
        assertEquals(
          outcome(() => dedent(strings, ...values)),
          outcome(() => peer.dedent(strings, ...values)),
        );
      },
    ),
    3000,
  );
  assertEquals(Object.getOwnPropertyDescriptors(Object.prototype), before);
});

Deno.test("dedent wraps a tag, with the same strings for each call from one place", () => {
  const tag = dedent((strings, n: number) => ({ strings, n }));
  const site = Object.assign(["\n  a\t", "\n"], { raw: ["\n  a\\t", "\n"] });
  const { strings, n } = tag(site, 1);
  assertType<IsExact<typeof n, number>>(true);
  assertEquals([[...strings], [...strings.raw], n], [
    ["a\t", ""],
    ["a\\t", ""],
    1,
  ]);
  assertStrictEquals(tag(site, 2).strings, strings);
});

Deno.test("an invalid escape suits a raw tag only", () => {
  const site = Object.assign([bad(undefined)], { raw: ["\n  C:\\users\n"] });
  assertEquals(dedent(String.raw)(site), "C:\\users");
  assertThrows(() => dedent(site), TypeError, "invalid escape");
});

Deno.test("dedent says which line of a template is wrong", () => {
  assertThrows(() => dedent`a\n`, TypeError, "opening line");
  assertThrows(() => dedent`\na`, TypeError, "closing line");
  assertThrows(() => dedent`\n${1}`, TypeError, "closing line");
  assertThrows(() => dedent(bad([])), TypeError, "text must");
});

Deno.test("dedent takes a million spaces or very many lines", () => {
  const spaces = " ".repeat(1e6);
  assertEquals(dedent(template(`${spaces}\n${spaces}a\n${spaces}`)), "a");
  assert(dedent(" a\n".repeat(2e5) + " a") === "a\n".repeat(2e5) + "a");
});

Deno.test("dedent fills one template afresh on each call", () => {
  const greet = (name: string) =>
    dedent`
      Hello,
        ${name}
    `;
  assertEquals([greet("a"), greet("b")], ["Hello,\n  a", "Hello,\n  b"]);
  const strings = ["\n a\n"];
  assertEquals(dedent(bad(strings)), "a");
  strings[0] = "\n b\n";
  assertEquals(dedent(bad(strings)), "b");
});
