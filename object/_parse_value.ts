/** Which conversions {@link parseValue} makes besides the four keywords. */
export interface Conversions {
  parseNumbers: boolean;
  parseSpecialNumbers: boolean;
  parseDates: boolean;
  emptyStringToNull: boolean;
}

/** An ISO 8601 date, alone or with a time to the millisecond and an offset. */
const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/;

/** The number that prints as this very text, if it holds every digit. */
function parseNumber(text: string): number | undefined {
  const number = Number(text);
  const isExact = String(number) === text &&
    Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return isExact ? number : undefined;
}

function parseDate(text: string): Date | undefined {
  const day = ISO_DATE.exec(text)?.[1];
  if (day === undefined) return undefined;
  // Engines roll a day such as February 30 over into the next month.
  const exists = new Date(day).toJSON()?.startsWith(day);
  return exists ? new Date(text) : undefined;
}

/** The value that text spells, or the text itself if anything would be lost. */
export function parseValue(text: string, enabled: Conversions): unknown {
  switch (text) {
    case "true":
      return true;
    case "false":
      return false;
    case "null":
      return null;
    case "undefined":
      return undefined;
    case "":
      return enabled.emptyStringToNull ? null : text;
    case "NaN":
    case "Infinity":
    case "-Infinity":
      return enabled.parseSpecialNumbers ? Number(text) : text;
  }
  const number = enabled.parseNumbers ? parseNumber(text) : undefined;
  if (number !== undefined) return number;
  const date = enabled.parseDates ? parseDate(text) : undefined;
  return date ?? text;
}
