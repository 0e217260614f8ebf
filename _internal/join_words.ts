/** Puts a word in lower case. */
export function lower(word: string): string {
  return word.toLowerCase();
}

/** Joins words, the first written by one function and the rest by another. */
export function joinWords(
  words: readonly string[],
  separator: string,
  first: (word: string) => string,
  rest: (word: string) => string,
): string {
  let text = "";
  for (let i = 0; i < words.length; i++) {
    text += i ? separator + rest(words[i]) : first(words[i]);
  }
  return text;
}
