import { baseEnd, isSurrogate, tailEnd } from "../_internal/symbols.ts";

/** What a character counts as: one of the constants below. */
type Kind = number;

const BREAK = 0;
const DIGIT = 1;
const PICTURE = 2;
const LOWER = 3;
const UPPER = 4;
/** lodash knows the case of Latin-1 letters only. Any other can pass for either. */
const CASELESS = 5;

const LOWER_CONTRACTION = /['’](?:[dmst]|ll|[rv]e)/y;
const UPPER_CONTRACTION = /['’](?:[DMST]|LL|[RV]E)/y;
/** Starts at a number's last digit. 11th, 12th and 13th do not count. */
const ORDINAL =
  /(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d])/y;
const SPACE_OR_PUNCTUATION = /[\s\u180e\u2000-\u206f]/;

/** The kind of the character at a position. The end of the text is a break. */
function kindAt(text: string, index: number): Kind {
  if (index >= text.length) return BREAK;
  const code = text.charCodeAt(index);
  if (code >= 0x61 && code <= 0x7a) return LOWER; // a to z
  if (code >= 0x41 && code <= 0x5a) return UPPER; // A to Z
  if (code >= 0x30 && code <= 0x39) return DIGIT; // 0 to 9
  if (code < 0xc0 || code === 0xd7 || code === 0xf7) return BREAK; // signs, × and ÷
  if (code <= 0xde) return UPPER; // À to Þ
  if (code <= 0xff) return LOWER; // ß to ÿ
  if (code >= 0x2700 && code <= 0x27bf) return PICTURE; // dingbats
  if (isSurrogate(code)) return PICTURE; // emoji, and all else beyond U+FFFF
  return SPACE_OR_PUNCTUATION.test(text[index]) ? BREAK : CASELESS;
}

/** Where a run of characters ends that are of one kind, or of either of two. */
function runEnd(
  text: string,
  start: number,
  kind: Kind,
  otherKind: Kind = kind,
): number {
  for (let index = start;; index++) {
    const found = kindAt(text, index);
    if (found !== kind && found !== otherKind) return index;
  }
}

/** Where `pattern` ends if it matches at `index`, or else `index`. */
function skip(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : index;
}

/** Like {@link skip}, but saves running the pattern where no apostrophe follows. */
function skipContraction(pattern: RegExp, text: string, index: number): number {
  const char = text.charAt(index);
  return char === "'" || char === "’" ? skip(pattern, text, index) : index;
}

/** The end of small letters that stop at a break or a capital, as in `foo` or `it's`. */
function smallLettersEnd(text: string, start: number): number | undefined {
  const end = runEnd(text, start, LOWER);
  if (end === start) return undefined;
  const contractionEnd = skipContraction(LOWER_CONTRACTION, text, end);
  const following = kindAt(text, contractionEnd);
  if (following === BREAK || following === UPPER) return contractionEnd;
  // In `it'sx` there is no contraction, so the apostrophe is a break.
  return contractionEnd > end ? end : undefined;
}

/** Whether a run of capitals can end here: at a break, or before a `Word`. */
function endsCapitals(text: string, index: number): boolean {
  const kind = kindAt(text, index);
  if (kind !== UPPER) return kind === BREAK;
  const following = kindAt(text, index + 1);
  return following === LOWER || following === CASELESS;
}

/** The end of the most capitals that can be a word, as `XML` is in `XMLHttp`. */
function capitalsEnd(text: string, start: number): number | undefined {
  const longest = runEnd(text, start, UPPER, CASELESS);
  if (longest === start) return undefined;
  const contractionEnd = skipContraction(UPPER_CONTRACTION, text, longest);
  if (endsCapitals(text, contractionEnd)) return contractionEnd;
  for (let end = longest; end > start; end--) {
    if (endsCapitals(text, end)) return end;
  }
  return undefined;
}

/** Where the word ends that starts with a letter. The first rule that fits decides. */
function lettersEnd(text: string, start: number): number {
  const afterCapital = kindAt(text, start) === UPPER ? start + 1 : start;
  const end = smallLettersEnd(text, afterCapital) ?? capitalsEnd(text, start);
  if (end !== undefined) return end;

  // The letters run into a digit, a picture or a caseless letter.
  const smallEnd = runEnd(text, afterCapital, LOWER, CASELESS);
  if (smallEnd > afterCapital) {
    return skipContraction(LOWER_CONTRACTION, text, smallEnd);
  }
  return skipContraction(UPPER_CONTRACTION, text, runEnd(text, start, UPPER));
}

/** Where a number ends, with its suffix if it is an ordinal such as `2nd`. */
function numberEnd(text: string, start: number): number {
  const end = runEnd(text, start, DIGIT);
  return Math.max(end, skip(ORDINAL, text, end - 1));
}

/** Where a picture ends, with all that is joined to it. A lone surrogate is none. */
function pictureEnd(text: string, start: number): number {
  const end = baseEnd(text, start);
  return end > start ? tailEnd(text, end) : start;
}

/** Where the word ends that starts at `start`, or `start` if none does. */
function wordEnd(text: string, start: number): number {
  switch (kindAt(text, start)) {
    case BREAK:
      return start;
    case DIGIT:
      return numberEnd(text, start);
    case PICTURE:
      return pictureEnd(text, start);
    default:
      return lettersEnd(text, start);
  }
}

/** Splits text into words as lodash does, in linear time. */
export function scanWords(text: string): string[] {
  const words: string[] = [];
  let start = 0;
  while (start < text.length) {
    const end = wordEnd(text, start);
    if (end > start) words.push(text.slice(start, end));
    start = Math.max(end, start + 1);
  }
  return words;
}
