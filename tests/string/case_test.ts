import { assert, assertEquals } from "@std/assert";
import * as peer from "es-toolkit";
import * as string from "@scope/toolkit/string";
import {
  camelCase,
  kebabCase,
  snakeCase,
  startCase,
  words,
} from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { anyText, isWellFormed, textOf } from "./_text.ts";

const CASES = [
  "camelCase",
  "pascalCase",
  "snakeCase",
  "kebabCase",
  "constantCase",
  "startCase",
  "sentenceCase",
  "lowerCase",
  "upperCase",
] as const;

// People store these results. A row may be added, but never changed.
const GOLDEN = {
  "": "||||||||",
  userIDs:
    "userIds|UserIds|user_ids|user-ids|USER_IDS|User Ids|User ids|user ids|USER IDS",
  parseXMLFile:
    "parseXmlFile|ParseXmlFile|parse_xml_file|parse-xml-file|PARSE_XML_FILE|Parse Xml File|Parse xml file|parse xml file|PARSE XML FILE",
  "13th floor":
    "13thFloor|13thFloor|13th_floor|13th-floor|13TH_FLOOR|13th Floor|13th floor|13th floor|13TH FLOOR",
  line1: "line1|Line1|line_1|line-1|LINE_1|Line 1|Line 1|line 1|LINE 1",
  "it's": "itS|ItS|it_s|it-s|IT_S|It S|It s|it s|IT S",
  crèmeBrûlée:
    "crèmeBrûlée|CrèmeBrûlée|crème_brûlée|crème-brûlée|CRÈME_BRÛLÉE|Crème Brûlée|Crème brûlée|crème brûlée|CRÈME BRÛLÉE",
  "a e\u0301":
    "aE\u0301|AE\u0301|a_e\u0301|a-e\u0301|A_E\u0301|A E\u0301|A e\u0301|a e\u0301|A E\u0301",
  "maß ßa":
    "maßSSa|MaßSSa|maß_ßa|maß-ßa|MASS_SSA|Maß SSa|Maß ßa|maß ßa|MASS SSA",
  "İz Iı":
    "i\u0307zIı|İzIı|i\u0307z_iı|i\u0307z-iı|İZ_II|İz Iı|İz iı|i\u0307z iı|İZ II",
  "ΟΔΟΣ ΩΣ":
    "οδοςΩς|ΟδοςΩς|οδος_ως|οδος-ως|ΟΔΟΣ_ΩΣ|Οδος Ως|Οδος ως|οδος ως|ΟΔΟΣ ΩΣ",
  aǅe: "aǄe|AǄe|a_ǆe|a-ǆe|A_ǄE|A Ǆe|A ǆe|a ǆe|A ǄE",
  "𐐨𐐨 𐐨": "𐐨𐐨𐐀|𐐀𐐨𐐀|𐐨𐐨_𐐨|𐐨𐐨-𐐨|𐐀𐐀_𐐀|𐐀𐐨 𐐀|𐐀𐐨 𐐨|𐐨𐐨 𐐨|𐐀𐐀 𐐀",
  "go🇫🇷": "go🇫🇷|Go🇫🇷|go_🇫🇷|go-🇫🇷|GO_🇫🇷|Go 🇫🇷|Go 🇫🇷|go 🇫🇷|GO 🇫🇷",
};

Deno.test("the case functions give the frozen results", () => {
  for (const [text, expected] of Object.entries(GOLDEN)) {
    assertEquals(CASES.map((name) => string[name](text)), expected.split("|"));
  }
  assertEquals(snakeCase("моёИмя"), "моё_имя");
  assertEquals(snakeCase("नमस्ते दुनिया"), "नमस्ते_दुनिया");
  assertEquals(kebabCase("13TH_FLOOR"), "13th-floor");
});

Deno.test("every case function can keep digits with their letters", () => {
  assertEquals(
    CASES.map((name) => string[name]("sha256Sum", { splitDigits: false })).join(
      "|",
    ),
    "sha256Sum|Sha256Sum|sha256_sum|sha256-sum|SHA256_SUM|Sha256 Sum|Sha256 sum|sha256 sum|SHA256 SUM",
  );
});

Deno.test("the case functions can be passed to map", () => {
  const names: string[] = ["a_1", "b_c"].map(camelCase);
  assertEquals(names, ["a1", "bC"]);
});

Deno.test("the case functions agree with es-toolkit", () => {
  check(
    fc.property(textOf([..."abcABC01 _-'éÉßİяЯ日😀"]), (text) => {
      for (
        const name of [
          ...CASES,
          "capitalize",
          "upperFirst",
          "lowerFirst",
        ] as const
      ) {
        assertEquals(string[name](text), peer[name](text), name);
      }
    }),
    1000,
  );
});

Deno.test("the case functions take any text and lose no mark", () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  // U+0345 is the one mark with an upper case, which is a letter.
  const marks = (text: string) => text.match(/(?!\u0345)\p{M}/gu)?.length ?? 0;
  check(
    fc.property(anyText, (text) => {
      for (const name of CASES) {
        const result = string[name](text);
        assert(isWellFormed(result) && marks(result) >= marks(text), name);
      }
    }),
    500,
  );
  assertEquals(Object.getOwnPropertyDescriptors(Object.prototype), before);
});

Deno.test("plain ASCII text is converted as if it had gone through words", () => {
  const ordinals = ["st", "nd", "rd", "th"].flatMap((
    end,
  ) => [end, end.toUpperCase()]);
  const text = fc.string({
    unit: fc.constantFrom(..."azAZsSIP _-.@[`{/09:'#*\né\u20e3", ...ordinals),
  });
  const capital = (word: string) => word[0].toUpperCase() + word.slice(1);
  check(
    fc.property(text, (text) => {
      const lowered = words(text).map((word) => word.toLowerCase());
      assertEquals(snakeCase(text), lowered.join("_"));
      assertEquals(startCase(text), lowered.map(capital).join(" "));
      assertEquals(camelCase(text), camelCase(text, {}));
    }),
    10_000,
  );
});
