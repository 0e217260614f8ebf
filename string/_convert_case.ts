import { joinWords, lower } from "../_internal/join_words.ts";
import { capitalizeWord } from "./_first_letter.ts";
import { words, type WordsOptions } from "./words.ts";

/**
 * Joins the words of a text. Each is in lower case, but for its first letter if
 * it is the first word and `capitalFirst`, or a later one and `capitalRest`.
 */
export function convertCase(
  text: string,
  options: WordsOptions | number | undefined,
  separator: string,
  capitalFirst: boolean,
  capitalRest: boolean,
): string {
  const isPlain = typeof text === "string" && typeof options !== "object";
  return isPlain && convertPlain(text, separator, capitalFirst, capitalRest) ||
    joinWords(
      words(text, options),
      separator,
      capitalFirst ? capitalizeWord : lower,
      capitalRest ? capitalizeWord : lower,
    );
}

/**
 * Converts ASCII words in one pass, which saves the list of words and the calls
 * into the Unicode tables. It gives up on whatever takes a rule to split: a
 * digit, a run of capitals, or any character but a space, `-`, `.` or `_`.
 */
function convertPlain(
  text: string,
  separator: string,
  capitalFirst: boolean,
  capitalRest: boolean,
): string | undefined {
  const { length } = text;
  let result = "";
  for (let i = 0; i < length;) {
    let code = text.charCodeAt(i++);
    const letter = code | 32;
    if (letter > 96 && letter < 123) {
      const rest = i;
      while (i < length && (code = text.charCodeAt(i)) > 96 && code < 123) i++;
      if (i === rest && i < length && code > 64 && code < 91) return;
      const isCapital = result ? capitalRest : capitalFirst;
      result += (result && separator) +
        String.fromCharCode(isCapital ? letter - 32 : letter) +
        text.slice(rest, i);
    } else if (code !== 32 && code !== 45 && code !== 46 && code !== 95) return;
  }
  return result;
}
