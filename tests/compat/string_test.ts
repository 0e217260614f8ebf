import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import lodash from "lodash";
import {
  camelCase,
  deburr,
  padEnd,
  split,
  template,
  templateSettings,
  truncate,
  words,
} from "@scope/toolkit/compat";
import { foreign } from "../_support/realm.ts";
import { Draw } from "./_differential/draw.ts";
import { symbolText, wordText } from "./_differential/specs/string.ts";

/** Runs `action` with some properties of an object replaced. */
function withProperties(object: object, values: object, action: () => void) {
  const before = Object.getOwnPropertyDescriptors(object);
  Object.assign(object, values);
  try {
    action();
  } finally {
    for (const key of Object.keys(values)) {
      if (Object.hasOwn(before, key)) {
        Object.defineProperty(object, key, before[key]);
      } else Reflect.deleteProperty(object, key);
    }
  }
}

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

Deno.test("compat words keeps contractions and ordinals as lodash does", () => {
  for (
    const text of [
      "it's I'LL we'd1 WE'D1 a'sb я's Я'S1",
      "1st 11th 14TH 2ndB 3RDa 4thx",
    ]
  ) {
    assertEquals(words(text), lodash.words(text));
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

Deno.test("compat truncate takes a foreign pattern, or one that can match nothing", () => {
  assertEquals(
    truncate("ab cd ef", { length: 7, separator: foreign("/ /") }),
    "ab...",
  );
  assertEquals(
    truncate("ab cdef gh", { length: 7, separator: /(?= )/ }),
    "ab...",
  );
});

Deno.test("compat templateSettings has lodash's defaults, and changes take effect", () => {
  assertEquals(
    Object.keys(templateSettings),
    Object.keys(lodash.templateSettings),
  );
  for (
    const key of ["escape", "evaluate", "interpolate", "variable"] as const
  ) {
    assertEquals(templateSettings[key], lodash.templateSettings[key]);
  }
  withProperties(
    templateSettings,
    { interpolate: /{{(.+?)}}/g, variable: "d" },
    () => {
      assertEquals(template("{{d.a}} ${d.a}")({ a: 1 }), "1 ${d.a}");
    },
  );
  withProperties(
    templateSettings.imports,
    { twice: (n: number) => n * 2 },
    () => {
      assertEquals(template("${twice(n)}", { imports: { n: 2 } })(), "4");
    },
  );
});

Deno.test("compat template follows a replaced _.templateSettings", () => {
  withProperties(templateSettings.imports._, {
    templateSettings: { interpolate: /{{(.+?)}}/g },
  }, () => {
    assertEquals(template("{{a}} <%= a %>")({ a: 1 }), "1 <%= a %>");
  });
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

Deno.test("compat template refuses code where a name belongs", () => {
  for (const name of ["a = 1", "a){", "{a}", "[a]", "a,b", "a/**/", "a\n"]) {
    assertThrows(
      () => template("", { variable: name }),
      Error,
      "Invalid `variable` option passed into `_.template`",
    );
    assertThrows(
      () => template("", { imports: { [name]: 1 } }),
      Error,
      "Invalid `imports` option passed into `_.template`",
    );
  }
});

Deno.test("compat template keeps sourceURL on one line", () => {
  for (const lineBreak of "\n\r\u2028\u2029") {
    assertEquals(template("ok", { sourceURL: `a${lineBreak}throw 1` })(), "ok");
  }
});

Deno.test("compat template takes no inherited option", () => {
  const inherited = {
    variable: "a = 1",
    imports: { a: 1 },
    interpolate: /(typeof)/,
  };
  assertEquals(
    template("${typeof a}", Object.create(inherited))(),
    "undefined",
  );
  assertEquals(
    template("${typeof a}", { imports: Object.create({ a: 1 }) })(),
    "undefined",
  );
});

Deno.test("compat template can be passed to map", () => {
  const fills = ["${a}", "<%- a %>"].map(template);
  assert(fills.every((fill) => fill({ a: 1 }) === "1"));
});
