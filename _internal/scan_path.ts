/** A number or a quoted key in brackets, or else a bare name. */
const TOKEN =
  /\[(?:(-?\d+(?:\.\d+)?)|'((?:[^\\']|\\.)*)'|"((?:[^\\"]|\\.)*)")\]|[^.[\]]+|(?:\.|\[\])(?=\.|\[\]|$)/g;

/**
 * Splits `a.b[0]['c.d']` into keys, and passes over brackets that make no
 * sense. An index in brackets comes back as a number and any other key as a
 * string, so that a writer can tell `a[0]` from `a.0`.
 */
export function scanPath(text: string): (string | number)[] {
  // Names and dots alone are the usual path, and need no pattern.
  if (text && !/[[\]]/.test(text)) return text.split(".");
  const keys: (string | number)[] = text[0] === "." ? [""] : [];
  // A scan that overflowed the stack has left its place behind.
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const [token, digits, single, double] = match;
    keys.push(
      digits
        ? (/^(0|[1-9]\d{0,14})$/.test(digits) ? +digits : digits)
        // What is left is a name, or the separator before an empty key.
        : (single ?? double)?.replace(/\\(\\?)/g, "$1") ??
          (/^[.[]/.test(token) ? "" : token),
    );
  }
  return keys;
}
