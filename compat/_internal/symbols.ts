/** Splits text into the symbols that a reader sees. */
export function toSymbols(text: string): string[] {
  return Array.from(text);
}

/** How many symbols {@link toSymbols} finds. */
export function countSymbols(text: string): number {
  return toSymbols(text).length;
}
