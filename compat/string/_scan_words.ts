import { baseEnd, isSurrogate, tailEnd } from "../_internal/symbols.ts";

// lodash knows the case of Latin-1 letters only. Every other character that is
// not punctuation, a digit or a picture is CASELESS, and can pass for either.
const BREAK = 0;
const LOWER = 1;
const UPPER = 2;
const CASELESS = 4;
const DIGIT = 8;
const PICTURE = 16;

const LOWER_CONTRACTION = /['’](?:[dmst]|ll|[rv]e)/y;
const UPPER_CONTRACTION = /['’](?:[DMST]|LL|[RV]E)/y;

/** Starts at a number's last digit. 11th, 12th and 13th do not count. */
const ORDINAL =
  /(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d])/y;

/** The end of the text is a break too. */
function kindAt(text: string, index: number): number {
  if (index >= text.length) return BREAK;
  const code = text.charCodeAt(index);
  if (code < 0xc0) {
    if (code > 96) return code < 123 ? LOWER : BREAK;
    if (code > 64) return code < 91 ? UPPER : BREAK;
    return code > 47 && code < 58 ? DIGIT : BREAK;
  }
  if (code < 0x100) {
    return (code | 32) === 0xf7 ? BREAK : code < 0xdf ? UPPER : LOWER;
  }
  if (isSurrogate(code) || code >= 0x2700 && code < 0x27c0) return PICTURE;
  return /[\s\u180e\u2000-\u206f]/.test(text[index]) ? BREAK : CASELESS;
}

function runEnd(text: string, index: number, kinds: number): number {
  while (kindAt(text, index) & kinds) index++;
  return index;
}

/** Where `pattern` ends if it matches at `index`, or else `index`. */
function skip(pattern: RegExp, text: string, index: number): number {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : index;
}

function skipContraction(pattern: RegExp, text: string, index: number): number {
  const char = text[index];
  return char === "'" || char === "’" ? skip(pattern, text, index) : index;
}

/** Whether a run of capitals can end here: at a break, or before `Word`. */
function endsCapitals(text: string, index: number): boolean {
  const kind = kindAt(text, index);
  return kind === BREAK ||
    kind === UPPER && (kindAt(text, index + 1) & (LOWER | CASELESS)) > 0;
}

/** Where the word ends that starts with a letter at `start`. */
function lettersEnd(text: string, start: number, kind: number): number {
  const body = kind === UPPER ? start + 1 : start;

  // Small letters, up to a break or a capital.
  let end = runEnd(text, body, LOWER);
  if (end > body) {
    const longer = skipContraction(LOWER_CONTRACTION, text, end);
    if (!(kindAt(text, longer) & ~UPPER)) return longer;
    if (longer > end) return end;
  }

  // Capitals and caseless letters, as far as they can end.
  end = runEnd(text, start, UPPER | CASELESS);
  if (end > start) {
    const longer = skipContraction(UPPER_CONTRACTION, text, end);
    if (endsCapitals(text, longer)) return longer;
    for (; end > start; end--) if (endsCapitals(text, end)) return end;
  }

  // Whatever follows: small and caseless letters, or else capitals.
  end = runEnd(text, body, LOWER | CASELESS);
  return end > body
    ? skipContraction(LOWER_CONTRACTION, text, end)
    : skipContraction(UPPER_CONTRACTION, text, runEnd(text, start, UPPER));
}

/** Splits text into words as lodash does, in linear time. */
export function scanWords(text: string): string[] {
  const words: string[] = [];
  for (let start = 0; start < text.length;) {
    const kind = kindAt(text, start);
    let end = start;
    if (kind === DIGIT) {
      end = runEnd(text, start, DIGIT);
      end = Math.max(end, skip(ORDINAL, text, end - 1));
    } else if (kind === PICTURE) {
      end = baseEnd(text, start);
      if (end > start) end = tailEnd(text, end);
    } else if (kind !== BREAK) {
      end = lettersEnd(text, start, kind);
    }
    if (end > start) words.push(text.slice(start, start = end));
    else start++;
  }
  return words;
}
