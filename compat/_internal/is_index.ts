/** Whether a key is a whole number, or the text of one, below `length`. */
export function isIndex(
  key: unknown,
  length: number = Number.MAX_SAFE_INTEGER,
): boolean {
  if (
    typeof key !== "number" &&
    (typeof key === "symbol" || !/^(?:0|[1-9]\d*)$/.test(key as string))
  ) return false;
  const index = Number(key);
  return index >= 0 && index < length && Number.isInteger(index);
}
