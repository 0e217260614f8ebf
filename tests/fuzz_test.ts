// Feeds arbitrary text to every parser of the core. Each must give a sound
// result or its documented error, and leave the shared built-ins as they were.
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { Temporal } from "temporal-polyfill";
import {
  dateParts,
  formatDate,
  formatDuration,
  parseDuration,
} from "@scope/toolkit/date";
import { attempt } from "@scope/toolkit/function";
import { formatNumber, toFloat, toInt } from "@scope/toolkit/math";
import {
  get,
  has,
  set,
  toPath,
  unflattenObject,
  unset,
} from "@scope/toolkit/object";
import {
  camelCase,
  interpolate,
  snakeCase,
  words,
} from "@scope/toolkit/string";
import {
  getQueryParams,
  parseQueryString,
  setQueryParams,
  toQueryString,
} from "@scope/toolkit/web";
import { check, fc } from "./_support/property.ts";

interface Parser {
  /** Pieces of its grammar, so that random text gets past the first character. */
  pieces: string[];
  /** Valid text, to be damaged. */
  samples: string[];
  /** Calls the parser and asserts what holds of any result. */
  run(text: string): void;
  /** Matches the `name: message` of each documented error. */
  errors?: RegExp;
}

const KEYS = [
  "__proto__",
  "constructor",
  "prototype",
  "toString",
  "length",
  "a",
  "0",
  "99999999999",
];
const PATHS = {
  pieces: [...KEYS, ...`..[]'"\\-`, "[0]", "['a']"],
  samples: [
    "a.b[0]['c.d']",
    "__proto__.a",
    "constructor.prototype.a",
    "toString.a",
  ],
};
const BAD_PATH = /^TypeError: (path|text) must be/;
const QUERIES = {
  pieces: [
    ...KEYS,
    ..."&&==[]%+?#",
    "[]",
    "[a]",
    "[0]",
    "%5B",
    "%5D",
    "%E5",
    "[a]".repeat(16),
  ],
  samples: [
    "a[b][0]=1&a[]=2",
    "a[0][]=1&a[]=2&a[2][]=3",
    "__proto__[a]=1",
    "constructor[prototype][a]=1",
    `a${"[a]".repeat(33)}`,
  ],
};
const TOO_DEEP = /^RangeError: the nesting of .* at most 32 levels/s;

function toFullWidth(text: string): string {
  const widen = (char: string) =>
    String.fromCharCode(char.charCodeAt(0) + 0xfee0);
  return text.replace(/[!-~]/g, widen);
}

/** The digits before any exponent, less the zeros at each end. */
function significant(text: string): string {
  return text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
}

const PARSERS: Record<string, Parser> = {
  "toPath, get and has": {
    ...PATHS,
    errors: BAD_PATH,
    run(text) {
      const data = { a: { b: [{ "c.d": 1 }] } };
      const keys = toPath(text);
      assertStrictEquals(get(data, text), get(data, keys));
      assertEquals(has(data, text), has(data, keys));
    },
  },
  "set and unset": {
    ...PATHS,
    errors: /^TypeError: path must be|^RangeError: .* at most 50 million/,
    run(text) {
      const data = set({}, text, "value");
      assertEquals<unknown>(get(data, text), "value");
      unset(data, text);
      assertEquals(has(data, text), false);
    },
  },
  "unflattenObject": {
    ...PATHS,
    run(text) {
      assert(
        JSON.stringify(unflattenObject({ [text]: "value" })).includes(
          `"value"`,
        ),
      );
    },
  },
  "words and the case functions": {
    pieces: [..."aAsß1 _-'İ名न्😀\u0301\u200d", "XML", "th"],
    samples: ["parseXMLFile", "13th userIDs", "नमस्ते दुनिया"],
    run(text) {
      let from = 0;
      for (const word of words(text)) {
        const at = text.indexOf(word, from);
        assert(word && at >= 0, "each word is a later part of the text");
        from = at + word.length;
      }
      const letters = (value: string) => value.replace(/\P{L}/gu, "");
      assertEquals(letters(words(text).join("")), letters(text));
      assertEquals(!camelCase(text), !from);
      assertEquals(!snakeCase(text), !from);
    },
  },
  "interpolate": {
    pieces: [...PATHS.pieces, ..."{{}} $&", "{a}"],
    samples: ["{a} and { b.c }", "{constructor.name}", "{__proto__}"],
    run(text) {
      assertEquals(interpolate(text, {}), text);
      assert(interpolate(`${text}}{a}`, { a: "$&{a}!" }).endsWith("$&{a}!"));
    },
  },
  "parseDuration": {
    pieces: [..."0159.,-+ wdhmsM", "ms", " and ", "hours", "month"],
    samples: ["1h 30m", "-1.5 Hours, 2 min and 250ms"],
    errors: /^RangeError: text must be a duration/,
    run(text) {
      const ms = parseDuration(text);
      assertStrictEquals(parseDuration(formatDuration(ms)), ms);
    },
  },
  "date text": {
    pieces: [..."01239-/:.+ TZ"],
    samples: ["2024-02-29", "0099/1/31 9:30", "2024-03-15T23:59:59.999+05:30"],
    errors: /^RangeError: date must be/,
    run(text) {
      const { year, month, day } = dateParts(text, { timeZone: "UTC" });
      if (/:.*[+-]/s.test(text)) return;
      // With no offset to apply, no field may have rolled over.
      const written = text.trim().match(/^[+-]?\d+|\d+/g)!.slice(0, 3);
      assertEquals([year, month, day].map(Number), written.map((n) => +n || 0));
    },
  },
  "durations in ISO 8601": {
    pieces: [..."PTYMWDHS019.,-+#"],
    samples: ["PT1H30M", "-P0Y1W2DT3.5S", "PT1M-1,5S"],
    errors: /^RangeError: text must be a duration/,
    run(text) {
      const ms = parseDuration(text);
      // Temporal takes less than we do. What both take must mean the same.
      const [, theirs] = attempt(() => Temporal.Duration.from(text));
      if (!theirs) return;
      const { weeks, days } = theirs;
      const total = theirs.with({ weeks: 0, days: days + 7 * weeks })
        .total("milliseconds");
      assert(Math.abs(ms - total) <= Math.abs(total) * 1e-12);
    },
  },
  "durations with colons": {
    pieces: [..."0159::.,- hd", "min", " days, "],
    samples: ["1:30:00", "2 days, 01:02:03.5", "3:45 min", "-1.02:03:04"],
    errors: /^RangeError: text must be a duration/,
    run(text) {
      const ms = parseDuration(text);
      assertStrictEquals(parseDuration(toFullWidth(text)), ms);
      assertStrictEquals(parseDuration(formatDuration(ms)), ms);
      assert(!/^\d+:\d+$/.test(text), "two bare parts are ambiguous");
    },
  },
  "toFloat and toInt": {
    pieces: [..."00159,. '-+eOhmk%²١\u2212\u00a0", ",000", ".000"],
    samples: ["1,234,567.5 kg", "-1.234,5", "1 234", "12,34,567", "1.5e3m2"],
    run(text) {
      for (const locale of [undefined, "en", "de-AT", "fr", "en-IN", "ar"]) {
        const number = toFloat(text, null, { locale });
        assertStrictEquals(
          toFloat(toFullWidth(text), null, { locale }),
          number,
        );
        if (number === null) {
          assertStrictEquals(toInt(text, null, { locale }), null);
          continue;
        }
        const useGrouping = locale !== undefined;
        const written = formatNumber(number, { locale, useGrouping });
        assertStrictEquals(toFloat(written, null, { locale }), number);
        // With no exponent or unit, no digit may have been left unread.
        if (/^[ -@]{0,15}$/.test(text)) {
          assertEquals(significant(number.toExponential()), significant(text));
        }
      }
    },
  },
  "dates with names, zones and half days": {
    pieces: [..."012359,.:-+ TZW[]年", "Mar", "Fri", "PM", "GMT", "60", "24"],
    samples: [
      "Fri, 15 Mar 2024 10:00:00 GMT",
      "March 15, 2024 at 3:30 PM",
      "Mar 15 10:00:00 2024 +0100",
      "20240315T235960Z",
      "2024年3月15日 24:00",
      "2024-W11-5T10:00+01:00[Europe/Paris]",
    ],
    errors: /^RangeError: date must be/,
    run(text) {
      const options = { timeZone: "UTC" };
      const parts = dateParts(text, options);
      assertEquals(dateParts(toFullWidth(text), options), parts);
      assertEquals(dateParts(formatDate(text, undefined, options)), parts);
      // Where the engine reads a month's name and a zone too, it must agree.
      const time = Date.parse(text);
      if (/^\w+, \d\d Mar 2\d{3} [\d:]{8} GMT$/.test(text) && time) {
        assertEquals(dateParts(time, options), parts);
      }
    },
  },
  "date patterns": {
    pieces: [..."''yMdHsTZ -:年é", "yyyy", "MM", "dd", "SSS", "WK", ...KEYS],
    samples: ["yyyy-MM-ddTHH:mm:ss.SSS'Z'", "WK 'o''clock'"],
    errors: /^RangeError: pattern must be/,
    run(text) {
      const quoted = `'.${text.replaceAll("'", "''")}'`;
      assertEquals(formatDate(0, quoted), `.${text}`);
      const shown = formatDate(0, text);
      if (!/[a-z']/i.test(text)) assertEquals(shown, text);
    },
  },
  "parseQueryString": {
    ...QUERIES,
    errors: TOO_DEEP,
    run(text) {
      const count = (value: unknown): number =>
        typeof value === "string" ? 1 : Object.values(value as object).reduce(
          (sum, item) => sum + count(item),
          0,
        );
      const pairs = text.replace(/^\?/, "").split("&").filter(Boolean);
      assertEquals(count(parseQueryString(text)), pairs.length);
    },
  },
  "parseQueryString on a URL": {
    ...QUERIES,
    errors: TOO_DEEP,
    run(text) {
      const url = `https://example.com/p?${text}#top`;
      const [query] = text.split("#");
      const expected = parseQueryString(`?${query}&`);
      assertEquals(parseQueryString(url), expected);
      assertEquals(parseQueryString(`\ufeff ${url}\n`), expected);
      assertEquals(getQueryParams([], { url, all: true }), expected);
    },
  },
  "getQueryParams and setQueryParams": {
    ...QUERIES,
    run(text) {
      // A hash at the end keeps white space in the text from being trimmed.
      const start = `/?${text}#end`;
      const url = setQueryParams({ added: "1" }, { url: start });
      assertEquals(getQueryParams(["added"], { url }), { added: "1" });
      assertEquals(url.replace(/&?added=1/, ""), start);
      const pasted = `\ufeff ${start} \r\n`;
      assertEquals(setQueryParams({ added: "1" }, { url: pasted }), url);
    },
  },
  "toQueryString": {
    ...QUERIES,
    errors: /^RangeError: .* must be (text with no lone surrogate|non-empty)/s,
    run(text) {
      const data = { [text]: { [text]: text } };
      assertEquals(parseQueryString(toQueryString(data)), data);
    },
  },
};

function arbitraryText({ pieces, samples }: Parser): fc.Arbitrary<string> {
  const codeUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 9 },
    codeUnit,
  );
  return fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: piece, maxLength: 12 }),
    fc.tuple(
      fc.constantFrom(...samples),
      fc.nat(40),
      fc.nat(2),
      fc.string({ unit: piece, maxLength: 2 }),
    )
      .map(([text, at, cut, added]) =>
        text.slice(0, at) + added + text.slice(at + cut)
      ),
  );
}

/** All properties of what a careless parser could reach from `{}` or `[]`. */
function builtIns(): unknown[] {
  return [
    Object,
    Object.prototype,
    Array.prototype,
    Function.prototype,
    Object.prototype.toString,
  ]
    .map((object) =>
      Reflect.ownKeys(object).map((
        key,
      ) => [key, Object.getOwnPropertyDescriptor(object, key)])
    );
}

for (const [name, parser] of Object.entries(PARSERS)) {
  Deno.test(`fuzz: ${name}`, () => {
    const before = builtIns();
    let results = 0;
    check(
      fc.property(arbitraryText(parser), (text) => {
        try {
          parser.run(text);
          results++;
        } catch (error) {
          if (!parser.errors?.test(String(error))) throw error;
        }
      }),
      1500,
    );
    assert(
      results >= 100,
      `only ${results} texts got past the parser's checks`,
    );
    assertEquals(builtIns(), before);
  });
}
