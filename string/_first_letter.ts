/** The first code point of `text`, or `""`. */
export function firstLetter(text: string): string {
  return text.slice(0, text.codePointAt(0)! > 65535 ? 2 : 1);
}

/** Puts the first letter in upper case and the rest in lower case. */
export function capitalizeWord(word: string): string {
  // An ASCII letter saves two of the three calls into the Unicode tables.
  const code = word.charCodeAt(0) & ~32;
  if (code > 64 && code < 91) {
    return String.fromCharCode(code) + word.toLowerCase().slice(1);
  }
  const first = firstLetter(word);
  // The word is lowered whole, as a final sigma depends on what precedes it.
  return first.toUpperCase() +
    word.toLowerCase().slice(first.toLowerCase().length);
}
