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
      return enabled.parseSpecialNumbers ? +text : text;
  }
  if (
    enabled.parseNumbers && `${+text}` === text &&
    Math.abs(+text) <= Number.MAX_SAFE_INTEGER
  ) return +text;
  const day = enabled.parseDates && ISO_DATE.exec(text)?.[1];
  // Engines roll a day such as February 30 over into the next month.
  return day && new Date(day).toJSON()?.startsWith(day) ? new Date(text) : text;
}
