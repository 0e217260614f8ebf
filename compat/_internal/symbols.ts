// lodash's idea of a visible symbol. It is not Unicode's grapheme: it knows
// only some marks, takes at most two of them, and counts CR LF as two.

/** Nothing below this code joins the character beside it. */
const FIRST_MARK = 0x300;
const ZERO_WIDTH_JOINER = 0x200d;
/** The highest code point that fits in one code unit. */
const LAST_SINGLE_UNIT = 0xffff;

/** The code units without which every symbol is a single unit. */
const COMBINING =
  /[\u0300-\u036f\u200d\u20d0-\u20ff\ud800-\udfff\ufe0e\ufe0f\ufe20-\ufe2f]/;

/** The code point at a position, or 0 past the end. */
function codeAt(text: string, index: number): number {
  return index < text.length ? text.codePointAt(index)! : 0;
}

function isMark(code: number): boolean {
  return (code >= FIRST_MARK && code <= 0x36f) ||
    (code >= 0x20d0 && code <= 0x20ff) ||
    (code >= 0xfe20 && code <= 0xfe2f);
}

function isVariationSelector(code: number): boolean {
  return code === 0xfe0e || code === 0xfe0f;
}

function isSkinTone(code: number): boolean {
  return code >= 0x1f3fb && code <= 0x1f3ff;
}

function isFlagHalf(code: number): boolean {
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

/** Whether a code unit is half of a pair. */
export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

/** Where a character or a flag ends: `index` itself at a lone surrogate or the end. */
export function baseEnd(text: string, index: number): number {
  const code = codeAt(text, index);
  if (index >= text.length || isSurrogate(code)) return index;
  if (code <= LAST_SINGLE_UNIT) return index + 1;
  const isFlag = isFlagHalf(code) && isFlagHalf(codeAt(text, index + 2));
  return isFlag ? index + 4 : index + 2;
}

/** Skips what can follow a base: a selector, a mark or tone, and joined bases. */
export function tailEnd(text: string, index: number): number {
  while (true) {
    if (isVariationSelector(codeAt(text, index))) index++;
    if (isMark(codeAt(text, index))) index++;
    else if (isSkinTone(codeAt(text, index))) index += 2;
    if (codeAt(text, index) !== ZERO_WIDTH_JOINER) return index;

    const joinedEnd = baseEnd(text, index + 1);
    const joinsNothing = joinedEnd === index + 1;
    if (joinsNothing) return index;
    index = joinedEnd;
  }
}

/** Where the symbol that starts at `index` ends. */
export function symbolEnd(text: string, index: number): number {
  const code = codeAt(text, index);
  const following = codeAt(text, index + 1);
  if (code < FIRST_MARK && following < FIRST_MARK) return index + 1;

  if (code <= LAST_SINGLE_UNIT) {
    // The base includes a first mark, and the tail may add a second.
    const hasMark = !isSurrogate(code) && isMark(following);
    return tailEnd(text, hasMark ? index + 2 : index + 1);
  }
  // A skin tone does not colour another skin tone.
  if (isSkinTone(code) && isSkinTone(codeAt(text, index + 2))) return index + 2;
  return tailEnd(text, baseEnd(text, index));
}

/** Splits text into the symbols that a reader sees. */
export function toSymbols(text: string): string[] {
  if (!COMBINING.test(text)) return text.split("");
  const symbols: string[] = [];
  let start = 0;
  while (start < text.length) {
    const end = symbolEnd(text, start);
    symbols.push(text.slice(start, end));
    start = end;
  }
  return symbols;
}

/** How many symbols {@link toSymbols} finds. */
export function countSymbols(text: string): number {
  if (!COMBINING.test(text)) return text.length;
  let count = 0;
  for (let i = 0; i < text.length; i = symbolEnd(text, i)) count++;
  return count;
}

/** The first `count` symbols of a text. */
export function takeSymbols(text: string, count: number): string {
  if (!COMBINING.test(text)) return text.slice(0, count);
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) {
    end = symbolEnd(text, end);
  }
  return text.slice(0, end);
}
