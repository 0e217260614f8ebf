import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  camelCase,
  capitalize,
  lowerFirst,
  parseInt,
  repeat,
  replace,
  split,
  template,
  type TemplateExecutor,
  toLower,
  toUpper,
  trim,
  truncate,
  upperFirst,
  words,
} from "@scope/toolkit/compat";

Deno.test("compat's case changes keep literal types", () => {
  const results = [
    capitalize("aB"),
    upperFirst("aB"),
    lowerFirst("AB"),
    toLower("aB"),
    toUpper("aB"),
  ] as const;
  assertType<IsExact<typeof results, readonly ["Ab", "AB", "aB", "ab", "AB"]>>(
    true,
  );
  assertEquals(results, ["Ab", "AB", "aB", "ab", "AB"]);
  const wide = capitalize(undefined as string | undefined);
  assertType<IsExact<typeof wide, string>>(true);
  assertEquals(wide, "");
});

Deno.test("compat's string functions can be passed to map", () => {
  const texts = [" 1 a", "10"];
  const lists: string[][][] = [texts.map(words), texts.map(split)];
  assertEquals(lists, [[["1", "a"], ["10"]], [[" 1 a"], ["10"]]]);
  const numbers: number[] = texts.map(parseInt);
  assertEquals(numbers, [1, 10]);
  const results: string[][] = [
    texts.map(trim),
    texts.map(repeat),
    texts.map(truncate),
    texts.map(camelCase),
    texts.map(upperFirst),
  ];
  assertEquals(results, [["1 a", "10"], texts, texts, ["1A", "10"], texts]);
});

Deno.test("compat's string functions type their callbacks and options", () => {
  assertEquals(
    replace("ab", /(a)/, (match, group) => match.toUpperCase() + group),
    "Aab",
  );
  const fill: TemplateExecutor = template("${a}", { escape: null });
  assertEquals(fill({ a: 1 }), "1");
  // @ts-expect-error: the option is named omission.
  assertEquals(truncate("a", { ellipsis: "" }), "a");
});
