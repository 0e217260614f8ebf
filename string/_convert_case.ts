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

/** Where the run of codes from `first` to `last` that starts at `i` ends. */
function endOfRun(
  text: string,
  i: number,
  first: number,
  last: number,
): number {
  for (let code; i < text.length; i++) {
    if ((code = text.charCodeAt(i)) < first || code > last) break;
  }
  return i;
}

/**
 * Converts ASCII words in one pass, which saves the list of words and the calls
 * into the Unicode tables. It gives up on any other character, and on what may
 * be a plural or an ordinal.
 */
function convertPlain(
  text: string,
  separator: string,
  capitalFirst: boolean,
  capitalRest: boolean,
): string | undefined {
  let result = "";
  for (let i = 0; i < text.length;) {
    let code = text.charCodeAt(i++);
    const second = i;
    const letter = code | 32;
    let rest;
    if (letter > 96 && letter < 123) {
      if (code < 91) i = endOfRun(text, i, 65, 90);
      const end = endOfRun(text, i, 97, 122);
      if (i === second) rest = text.slice(i, i = end);
      else {
        // The last capital of "XMLFile" begins the next word.
        if (end > i && text[i--] === "s") return;
        rest = lower(text.slice(second, i));
      }
      code = (result ? capitalRest : capitalFirst) ? letter - 32 : letter;
    } else if (code > 47 && code < 58) {
      rest = text.slice(i, i = endOfRun(text, i, 48, 57));
      if (i < text.length && "snrtSNRT".includes(text[i])) return;
    } else if (code < 128) continue;
    else return;
    result += (result && separator) + String.fromCharCode(code) + rest;
  }
  return result;
}
