import { assert, assertEquals, assertThrows } from "@std/assert";
import * as peer from "es-toolkit";
import { words } from "@scope/toolkit/string";
import { check, fc } from "../_support/property.ts";
import { anyText, bad, isWellFormed, textOf, trickyText } from "./_text.ts";

const list = (text: string) => text ? text.split("|") : [];

// People store these results. A row may be added, but never changed.
const GOLDEN: [text: string, words: string, withDigitsKept?: string][] = [
  ["", ""],
  [" _-$. ", ""],
  ["__proto__", "proto"],
  ["fooBar baz_qux-QUUX", "foo|Bar|baz|qux|QUUX"],
  ["parseXMLFile", "parse|XML|File"],
  ["isAString", "is|A|String"],
  ["userIDs", "user|IDs"],
  ["URLsToFetch", "URLs|To|Fetch"],
  ["APIs_v2", "APIs|v|2", "APIs|v2"],
  ["IDs2", "IDs|2", "IDs2"],
  ["HTTPUser", "HTTP|User"],
  ["parseHTMLAsText", "parse|HTML|As|Text"],
  ["userIDIsSet", "user|ID|Is|Set"],
  ["APIsByName URIsOf GUIsFor", "APIs|By|Name|URIs|Of|GUIs|For"],
  ["SLAs CLIs", "SLAs|CLIs"],
  ["clientIPIsValid CPUIsIdle", "client|IP|Is|Valid|CPU|Is|Idle"],
  ["SKUIsActive PRIsOpen HTTPIsOn", "SKU|Is|Active|PR|Is|Open|HTTP|Is|On"],
  ["LDAPIsOn EURIsSet APIIsUp", "LDAP|Is|On|EUR|Is|Set|API|Is|Up"],
  ["RESTAPIsBy KPIsOf myUIsFor", "RESTAPIs|By|KPIs|Of|my|UIs|For"],
  ["MRIsBy CLIsFor SLAsOf", "MRIs|By|CLIs|For|SLAs|Of"],
  ["EC2AMIsBy", "EC|2|AMIs|By", "EC2AMIs|By"],
  ["13th floor", "13th|floor"],
  ["1st 2nd 3rd 21stCentury", "1st|2nd|3rd|21st|Century"],
  ["13TH_FLOOR", "13TH|FLOOR"],
  ["the4thWall", "the|4th|Wall", "the4th|Wall"],
  ["5things 5THINGS", "5|things|5|THINGS", "5things|5THINGS"],
  ["1990s", "1990|s", "1990s"],
  ["sha256Sum", "sha|256|Sum", "sha256|Sum"],
  ["HTML5Parser", "HTML|5|Parser", "HTML5|Parser"],
  ["EC2instance", "EC|2|instance", "EC2instance"],
  ["i18n I18n I18N", "i|18|n|I|18|n|I|18|N", "i18n|I18n|I18N"],
  ["B2B 2FA 2Fast", "B|2|B|2|FA|2|Fast", "B2B|2FA|2|Fast"],
  ["point3D", "point|3|D", "point3|D"],
  ["v1.20", "v|1|20", "v1|20"],
  ["صفحة٣ m²", "صفحة|٣|m|²", "صفحة٣|m²"],
  ["第3章 3月", "第|3|章|3|月", "第3章|3月"],
  ["don't don’t", "don|t|don|t"],
  ["crèmeBrûlée", "crème|Brûlée"],
  ["cre\u0300meE\u0301te\u0301", "cre\u0300me|E\u0301te\u0301"],
  ["XMLE\u0301cole", "XML|E\u0301cole"],
  ["IDs\u030c", "I|Ds\u030c"],
  ["моёИмя", "моё|Имя"],
  ["नमस्ते दुनिया", "नमस्ते|दुनिया"],
  ["می\u200cخواهم \u200cبروم", "می\u200cخواهم|بروم"],
  ["abc日本 日本語Text", "abc|日本|日本語Text"],
  ["ǅunglaǅep", "ǅungla|ǅep"],
  ["𐐀𐐨𐐀𐐨", "𐐀𐐨|𐐀𐐨"],
  ["a😀😀b©", "a|😀|😀|b|©"],
  ["👨‍👩‍👧👍🏽❤️", "👨‍👩‍👧|👍🏽|❤️"],
  ["🇫🇷🇩🇪🇮", "🇫🇷|🇩🇪|🇮"],
  ["🏴\u{e0067}\u{e0062}\u{e007f}a", "🏴\u{e0067}\u{e0062}\u{e007f}|a"],
  ["1️⃣ a#️⃣*", "1️⃣|a|#️⃣"],
  ['\u0301a "\u0301', "\u0301|a|\u0301"],
  ["a\ud83db", "a|b"],
];

Deno.test("words gives the frozen results", () => {
  for (const [text, split, kept = split] of GOLDEN) {
    assertEquals(words(text), list(split), text);
    assertEquals(words(text, { splitDigits: undefined }), list(split), text);
    assertEquals(words(text, { splitDigits: false }), list(kept), text);
  }
});

Deno.test("words agrees with es-toolkit, plurals and ordinals aside", () => {
  const text = textOf([..."abstABST01 _-'.$#éÉßяЯ日ー𐐀𐐨😀©’"]);
  check(
    fc.property(fc.oneof(text, fc.string()), (text) => {
      fc.pre(!/\p{Lu}{2}s(?!\p{Ll})|\d(st|nd|rd|th|ST|ND|RD|TH)/u.test(text));
      assertEquals(words(text), peer.words(text));
    }),
    3000,
  );
});

Deno.test("words keeps every letter, number and mark, in order", () => {
  const content = (text: string) => text.replace(/[^\p{L}\p{N}\p{M}]/gu, "");
  check(
    fc.property(anyText, fc.boolean(), (text, splitDigits) => {
      const found = words(text, { splitDigits });
      assertEquals(content(found.join(" ")), content(text));
      assert(found.every((word) => word && isWellFormed(word)));
    }),
    2000,
  );
});

Deno.test("words never parts a letter from its mark", () => {
  const marked = (text: string) => text.match(/[\p{L}\p{N}]\p{M}+/gu);
  check(
    fc.property(trickyText, (text) => {
      assertEquals(marked(words(text).join(" ")), marked(text));
    }),
    1000,
  );
});

Deno.test("words finds the same words in composed and decomposed text", () => {
  check(
    fc.property(
      textOf([..."aAsSéÉšŠťŤёЁᾈ한が1 t"]),
      fc.boolean(),
      (text, splitDigits) => {
        assertEquals(
          words(text.normalize("NFD"), { splitDigits }).map((word) =>
            word.normalize()
          ),
          words(text, { splitDigits }),
        );
      },
    ),
    3000,
  );
});

Deno.test("words takes a million characters of any one shape", () => {
  for (const unit of ["a", "A", "1", "\u0301", "A\u0301", "日", "😀\u200d"]) {
    const text = unit.repeat(1e6 / unit.length);
    assert(words(` ${text} `)[0] === text, unit);
  }
  assertEquals(words("aB1".repeat(1e5)).length, 3e5);
});

Deno.test("words names a bad splitDigits", () => {
  assertThrows(
    () => words("a", { splitDigits: bad("no") }),
    TypeError,
    'splitDigits must be a boolean: got "no"',
  );
});
