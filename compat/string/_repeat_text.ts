/** Repeats text. A count that is not a positive safe integer gives `""`. */
export function repeatText(text: string, count: number): string {
  return count >= 1 && count <= Number.MAX_SAFE_INTEGER
    ? text.repeat(count)
    : "";
}
