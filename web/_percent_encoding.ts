import { badArgument } from "../_internal/assert_argument.ts";

const LONE_SURROGATE = /\p{Cs}/gu;

/** Encodes a key or value. `name` says which, should it not be Unicode text. */
export function encode(name: string, text: string): string {
  if (text.search(LONE_SURROGATE) >= 0) {
    badArgument(name, "text with no lone surrogate", text, RangeError);
  }
  // URL parsers encode the apostrophe, so a stored URL would differ from ours.
  return encodeURIComponent(text).replaceAll("'", "%27");
}

/** The value of the hexadecimal digit with this character code, or `NaN`. */
function hexDigit(code = 0): number {
  return parseInt(String.fromCharCode(code), 16);
}

/**
 * Decodes as the URL standard does: `+` is a space, a stray `%` stays, and what
 * is not UTF-8 becomes U+FFFD. `decodeURIComponent` would throw on those, and
 * Node 20's `URLSearchParams` garbles non-ASCII text near them.
 */
export function decode(raw: string): string {
  const text = raw.replaceAll("+", " ");
  if (!text.includes("%")) return text.replace(LONE_SURROGATE, "\ufffd");
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const escaped = bytes[i] === 0x25
      ? hexDigit(bytes[i + 1]) * 16 + hexDigit(bytes[i + 2])
      : NaN;
    bytes[length++] = escaped >= 0 ? escaped : bytes[i];
    if (escaped >= 0) i += 2;
  }
  return new TextDecoder("utf-8", { ignoreBOM: true })
    .decode(bytes.subarray(0, length));
}
