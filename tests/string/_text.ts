import { fc } from "../_support/property.ts";

/** Text made of the given pieces, which meet in every order. */
export function textOf(pieces: readonly string[], maxLength = 12) {
  return fc.array(fc.constantFrom(...pieces), { maxLength })
    .map((parts) => parts.join(""));
}

/** Well-formed text, rich in what is easy to cut in the wrong place. */
export const trickyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: "grapheme" }),
  textOf([
    ..."aAsB1 _'#\r\néßİΣǅ日न्𐐀𐐨😀🇫🇷🏽❤\u0301\u20e3\ufe0f\u200c\u200d",
    "th",
    "ST",
  ]),
);

/** Any code units, lone surrogates included. */
export const anyText = fc.oneof(
  trickyText,
  textOf(["\ud83d", "\ude00", "a", "B", "\0", "\u0301", "\ufeff", "__proto__"]),
);

export function isWellFormed(text: string): boolean {
  return !/\p{Cs}/u.test(text);
}

/** The graphemes, straight from the runtime. */
export function segments(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), (part) => part.segment);
}

/** Passes a value of the wrong type. */
export function bad(value: unknown): never {
  return value as never;
}
