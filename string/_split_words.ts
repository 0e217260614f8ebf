// deno-lint-ignore-file no-invalid-regexp -- It lacks ES2021's short property names.

// People store what the case functions return, so these rules cannot change.
// object/key_case_words.ts repeats them for the type checker.

const SEPARATOR = 1;
const LOWER = 2;
const UPPER = 3;
const CASELESS = 4;
const DIGIT = 5;
const EMOJI = 6;
const FLAG_HALF = 7;
const MARK = 8;

/** The kinds from `LOWER` on. The last, after `MARK`, is the invisible joiners. */
const KINDS = [
  /\p{Ll}/u,
  /[\p{Lu}\p{Lt}]/u,
  /\p{L}/u,
  /\p{N}/u,
  /\p{ExtPict}/u,
  /\p{RI}/u,
  /[\p{M}\p{EMod}]/u,
  /[\p{Join_C}\p{EComp}](?<![#*])/u,
];

/** The kind of each code unit met so far, so that a scan runs no patterns. */
const kinds = /* @__PURE__ */ new Uint8Array(65536);

/** A lone s, but not that of "URLAsText" or "IDIsSet". "APIsByName" has one. */
const PLURAL = /s(?![\p{Ll}\p{M}]|(?<=As|[^PRU]Is)\p{LC})/uy;
const ORDINAL = /(st|nd|rd|th|(ST|ND|RD|TH)(?!\p{LC}))(?![\p{Ll}\p{M}])/uy;

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

function classify(code: number): number {
  return KINDS.findIndex((kind) => kind.test(String.fromCodePoint(code))) + 2;
}

/** Splits text into words in one pass. `words` documents the rules. */
export function splitWords(text: string, splitDigits: boolean): string[] {
  const words: string[] = [];
  let state = SEPARATOR; // What the current word ends in, marks aside.
  let start = 0;
  let last = 0; // Where its last letter is.
  for (let i = 0, code; i < text.length; i += code > 65535 ? 2 : 1) {
    code = text.codePointAt(i)!;
    const kind = kinds[code] ||= classify(code);
    // Most letters just carry on a word, which saves them the rules below.
    if (kind === LOWER && state === LOWER) continue;
    if (kind >= MARK) {
      if (state === SEPARATOR && kind === MARK) {
        // With no letter to sit on, it is a word, or makes a keycap of # or *.
        state = EMOJI;
        start = /[#*]/.test(text[i - 1]) ? i - 1 : i;
      }
    } else if (
      state > SEPARATOR && state < DIGIT && kind === DIGIT && !splitDigits
    ) {
      last = start;
    } else {
      const isLetter = kind > SEPARATOR && kind < DIGIT;
      if (state === CASELESS && isLetter) continue;
      if (state === UPPER && kind === LOWER) {
        // The last capital of "XMLFile" begins the next word.
        if (last > start && !matchesAt(PLURAL, text, i)) {
          words.push(text.slice(start, start = last));
        }
      } else if (
        kind === state
          ? kind === EMOJI
            ? text[i - 1] !== "\u200d"
            : kind === FLAG_HALF && i > start + 2
          : !(state === DIGIT && isLetter &&
            (!splitDigits || matchesAt(ORDINAL, text, i)))
      ) {
        if (state > SEPARATOR) words.push(text.slice(start, i));
        start = i;
      }
      state = kind;
      last = i;
    }
  }
  if (state > SEPARATOR) words.push(text.slice(start));
  return words;
}
