import { each, type Specs } from "../compare.ts";
import type { Gen } from "../draw.ts";
import {
  callback,
  either,
  number,
  oneOf,
  primitive,
  small,
  text,
} from "../pool.ts";

/** Text made of a few of the given pieces, so that they repeat and meet. */
function textFrom(pieces: string[], max = 10): Gen {
  return (d) => {
    const few = d.int(2)
      ? pieces
      : Array.from({ length: 5 }, () => d.pick(pieces));
    return d.list(() => d.pick(few), max).join("");
  };
}

const SYMBOL_PIECES = [
  ..."ab ,\n😀🇦🇧🏻✂\u0301\u20e3\ufe21\ufe0e\ufe0f\u200d\u200d\ufeff",
  "\ud83d",
  "\udc00",
];
const WORD_PIECES = [
  ..."aAsSbB01234 _-'’éÉßÆ×Σσя日İŉ\u180e\u3000",
  ..."st ST nd RD th TH 's 'S 'll 'VE".split(" "),
  ...SYMBOL_PIECES,
];

/** Text that tries the rules for visible symbols. */
export const symbolText = textFrom(SYMBOL_PIECES);
/** Text that tries the rules for words. */
export const wordText = textFrom(WORD_PIECES);

const string = either(text, symbolText, symbolText);
const short = either(textFrom(SYMBOL_PIECES, 3), oneOf("", "a", " ", "_-"));
const count = either(number, (d) => d.int(16), oneOf("3"));
const pattern = either(
  short,
  (d) =>
    new RegExp(
      d.pick(["a", ",? +", "(a)|B", "\\w+"]),
      d.pick(["", "g", "i", "y"]),
    ),
);
const markup = textFrom([
  ..."&<>\"'`/^$.*+?()[]{}|\\-a",
  "amp;",
  "&lt;",
  "&gt;",
  "&quot;",
  "&#39;",
  "&#039;",
  "&#96;",
]);

/** An object with some of the given keys. */
function someOf(gens: Record<string, Gen>): Gen {
  return (d) =>
    Object.fromEntries(
      Object.entries(gens).filter(() => d.int(3)).map((
        [key, gen],
      ) => [key, gen(d)]),
    );
}

const templateText = textFrom([
  ..."a '\"\\\n\r\u2028$`",
  "<%= a %>",
  "<%- a %>",
  "<%= d.a %>",
  "<%= obj.a, extra %>",
  "<%= this.b %>",
  "${a}",
  "${}",
  '${"\\}"}',
  "{{a}}",
  "<% print(a, 1) %>",
  "<% __p += 1 // note %>",
  "<% if (a) { %>yes<% } else { %>no<% } %>",
  "<%= typeof _.escape %>",
  "<% if %>",
  "<%",
], 4);

const templateOptions = someOf({
  escape: oneOf(undefined, undefined, null, /\{\{(.+?)\}\}/),
  evaluate: oneOf(undefined, undefined, null),
  interpolate: oneOf(undefined, null, /\{\{(.+?)\}\}/g, /<%=([\s\S]+?)%>/g),
  variable: oneOf(undefined, undefined, "", "", "d", "d", "a = 1", "a-b"),
  imports: (d) =>
    d.pick([
      { extra: 2 },
      { extra: 2, a: "<" },
      { _: undefined },
      { "a, b": 1 },
      null,
    ]),
  sourceURL: oneOf("page.js", "a\nthrow 1"),
});

/** A count so large that the text would fill memory. */
function tooLong([, length]: unknown[]): boolean {
  return typeof length === "number" && length > 1e6 && length < Infinity;
}

export const specs: Specs = {
  ...each("camelCase kebabCase lowerCase snakeCase startCase upperCase", {
    args: [either(text, wordText, wordText)],
  }),
  ...each("capitalize deburr lowerFirst toLower toUpper upperFirst", {
    args: [either(string, wordText)],
  }),
  ...each("escape escapeRegExp unescape", { args: [markup] }),
  ...each("endsWith startsWith", {
    args: [
      either(text, textFrom(["a", "b", "null"], 4)),
      either(oneOf("", "a", "b", "ab"), primitive),
      number,
    ],
  }),
  ...each("pad padEnd padStart", {
    args: [string, count, short],
    tooBig: tooLong,
  }),
  ...each("trim trimEnd trimStart", {
    args: [string, either(short, oneOf(undefined))],
  }),
  parseInt: {
    args: [
      either(text, oneOf("08", " 0x20", "\ufeff-12px", "z", 1e21)),
      either(small, oneOf(undefined, 10, 16, 36, 37, "8")),
    ],
  },
  repeat: { args: [string, count], tooBig: tooLong },
  replace: {
    args: [string, pattern, either(oneOf("", "$&$1", "x"), callback)],
  },
  split: { args: [string, pattern, either(count, oneOf(undefined))] },
  template: {
    args: [templateText, templateOptions],
    observe(call, d) {
      const fill = call();
      const a = d.pick(["<b>", "", 0, null, undefined, [1, 2], {
        valueOf: (): number => 3,
      }]);
      return [
        typeof fill.source,
        fill.length,
        fill.call({ b: 1 }, d.int(8) ? { a } : undefined),
      ];
    },
  },
  truncate: {
    args: [
      either(string, textFrom(["a", "B", " ", ", ", "😀"], 40)),
      someOf({
        length: count,
        omission: either(short, primitive),
        separator: either(pattern, pattern, primitive),
      }),
    ],
  },
  words: {
    args: [wordText, either(oneOf(undefined), oneOf(undefined), pattern)],
  },
};
