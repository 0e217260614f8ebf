// lodash's idea of a visible symbol. It is not Unicode's grapheme: it knows
// only some marks, takes at most two of them, and counts CR LF as two.

const JOINER = 0x200d;

/** The code units without which every symbol is a single unit. */
const COMBINING =
  /[\u0300-\u036f\u200d\u20d0-\u20ff\ud800-\udfff\ufe0e\ufe0f\ufe20-\ufe2f]/;

function isMark(code: number): boolean {
  return code >= 0x300 &&
    (code <= 0x36f || code >= 0x20d0 && code <= 0x20ff ||
      code >= 0xfe20 && code <= 0xfe2f);
}

function isSkinTone(text: string, index: number): boolean {
  const code = text.codePointAt(index)!;
  return code >= 0x1f3fb && code <= 0x1f3ff;
}

function isFlagHalf(text: string, index: number): boolean {
  const code = text.codePointAt(index)!;
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

/** Whether a code unit is half of a pair. */
export function isSurrogate(code: number): boolean {
  return code >> 11 === 0x1b;
}

/** Where a character or a flag ends: `index` itself at a lone surrogate or the end. */
export function baseEnd(text: string, index: number): number {
  const code = text.codePointAt(index)!;
  if (code > 0xffff) {
    return index +
      (isFlagHalf(text, index) && isFlagHalf(text, index + 2) ? 4 : 2);
  }
  return index < text.length && !isSurrogate(code) ? index + 1 : index;
}

/** Skips what can follow a base: a selector, a mark or tone, and joined bases. */
export function tailEnd(text: string, index: number): number {
  for (;;) {
    if ((text.charCodeAt(index) | 1) === 0xfe0f) index++;
    if (isMark(text.charCodeAt(index))) index++;
    else if (isSkinTone(text, index)) index += 2;
    if (text.charCodeAt(index) !== JOINER) return index;
    const joined = baseEnd(text, index + 1);
    if (joined === index + 1) return index;
    index = joined;
  }
}

/** Where the symbol that starts at `index` ends. */
export function symbolEnd(text: string, index: number): number {
  if (
    !(text.charCodeAt(index) >= 0x300 || text.charCodeAt(index + 1) >= 0x300)
  ) {
    return index + 1;
  }
  if (isSkinTone(text, index) && isSkinTone(text, index + 2)) return index + 2;
  const end = baseEnd(text, index);
  return tailEnd(
    text,
    end === index || end === index + 1 && isMark(text.charCodeAt(end))
      ? end + 1
      : end,
  );
}

/** Whether any symbol of a text could be longer than one code unit. */
export function hasLongSymbols(text: string): boolean {
  return COMBINING.test(text);
}

/** Splits text into the symbols that a reader sees. */
export function toSymbols(text: string): string[] {
  if (!hasLongSymbols(text)) return text.split("");
  const symbols: string[] = [];
  for (let i = 0; i < text.length;) {
    symbols.push(text.slice(i, i = symbolEnd(text, i)));
  }
  return symbols;
}

/** How many symbols {@link toSymbols} finds. */
export function countSymbols(text: string): number {
  if (!hasLongSymbols(text)) return text.length;
  let count = 0;
  for (let i = 0; i < text.length; i = symbolEnd(text, i)) count++;
  return count;
}

/** The first `count` symbols of a text. */
export function takeSymbols(text: string, count: number): string {
  if (!hasLongSymbols(text)) return text.slice(0, count);
  let end = 0;
  while (count-- > 0 && end < text.length) end = symbolEnd(text, end);
  return text.slice(0, end);
}
