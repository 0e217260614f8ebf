import { cached } from "./bounded_cache.ts";

/** The combining marks that are accents, not part of a script's spelling. */
export const ACCENTS = /[\u0300-\u036f\u20d0-\u20ff\ufe20-\ufe2f]/g;

/** ASCII for the Latin letters that are not a plain letter and an accent. */
// deno-fmt-ignore
const SPELLINGS: Readonly<Record<string, string>> = {
  Æ: "Ae", æ: "ae", Ð: "D", ð: "d", Ø: "O", ø: "o", Þ: "Th", þ: "th", ß: "ss",
  Đ: "D", đ: "d", Ħ: "H", ħ: "h", ı: "i", Ĳ: "IJ", ĳ: "ij", ĸ: "k", Ŀ: "L",
  ŀ: "l", Ł: "L", ł: "l", ŉ: "'n", Ŋ: "N", ŋ: "n", Œ: "Oe", œ: "oe", Ŧ: "T",
  ŧ: "t", ſ: "s",
};

/** The letters met so far, which saves a call into the Unicode tables for each. */
const letters = /* @__PURE__ */ new Map<string, string>();

/** Takes the accents off a Latin letter, and spells it in ASCII if it can. */
export function toAsciiLetter(char: string): string {
  return cached(letters, char, spell);
}

function spell(char: string): string {
  const base = char.normalize("NFD")[0];
  return SPELLINGS[base] ?? base;
}
