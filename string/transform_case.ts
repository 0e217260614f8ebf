import {
  assertArray,
  assertOneOf,
  assertString,
} from "../_internal/assert_argument.ts";
import { capitalizeWord } from "./_first_letter.ts";
import { graphemes } from "./_graphemes.ts";

/** How {@link transformCase} writes a word: `"upper"` is `Word`, `"lower"` is `word`. */
export type TransformCaseRule = "upper" | "lower";

/**
 * Splits text at one separator, recases the words and joins them with another.
 *
 * `separators` is `[splitAt, joinWith]`, and `caseRules` is the rule for the
 * first word, then for the others. Two `"upper"` rules joined with `"_"` mean
 * `CONSTANT_CASE`. Empty words are dropped, and an empty `splitAt` splits
 * between graphemes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { transformCase } from "@scope/toolkit/string";
 *
 * assertEquals(transformCase("hello world"), "HelloWorld");
 * assertEquals(transformCase("a.b-c", [".", "/"], ["lower", "upper"]), "a/B-c");
 * assertEquals(transformCase("max size", [" ", "_"]), "MAX_SIZE");
 * ```
 *
 * @throws {TypeError} If `separators` is not two strings.
 * @throws {RangeError} If a rule is not `"upper"` or `"lower"`.
 */
export function transformCase(
  text: string,
  separators: readonly [splitAt: string, joinWith: string] = [" ", ""],
  caseRules: readonly [first: TransformCaseRule, rest: TransformCaseRule] = [
    "upper",
    "upper",
  ],
): string {
  assertString("text", text);
  assertArray("separators", separators);
  assertArray("caseRules", caseRules);
  for (const i of [0, 1]) {
    assertString(`separators[${i}]`, separators[i]);
    assertOneOf(`caseRules[${i}]`, caseRules[i], ["upper", "lower"]);
  }
  const [splitAt, joinWith] = separators;
  const isConstant = joinWith === "_" && !caseRules.includes("lower");
  return (splitAt ? text.split(splitAt) : graphemes(text))
    .filter((word) => word)
    .map((word, i) =>
      isConstant
        ? word.toUpperCase()
        : caseRules[i && 1] === "upper"
        ? capitalizeWord(word)
        : word.toLowerCase()
    )
    .join(joinWith);
}
