const WHOLE_NUMBER = /^(?:0|[1-9]\d*)$/;

/** Whether a key is a whole number, or the text of one, below `length`. */
export function isIndex(
  key: unknown,
  length: number = Number.MAX_SAFE_INTEGER,
): boolean {
  if (typeof key === "symbol") return false;
  if (typeof key !== "number" && !WHOLE_NUMBER.test(`${key}`)) return false;
  const index = Number(key);
  return index >= 0 && index < length && Number.isInteger(index);
}
