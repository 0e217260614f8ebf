import {
  assertObject,
  assertString,
  badArgument,
} from "../_internal/assert_argument.ts";
import { cached } from "../_internal/bounded_cache.ts";
import { assertLocale } from "../_internal/locale.ts";

/** How numbers are written in one locale. */
interface Notation {
  /** Captures the sign, whole part, fraction and exponent that text starts with. */
  pattern: RegExp;
  /** The locale's digits from 0 to 9, if they are not ASCII. */
  digits?: string[];
}

const PLAIN: Notation = { pattern: /^([+-]?)(\d*)(?:\.(\d*))?(e[+-]?\d+)?/i };

/** Another digit before any letter shows that the number was not read to its end. */
const CUT_OFF = /^[^\p{L}\p{N}]*\p{N}/u;

const notations = new Map<string, Notation>();

function learnNotation(locale: string): Notation {
  assertLocale(locale);
  // Intl would fall back on the runtime's separators without a word.
  if (!Intl.NumberFormat.supportedLocalesOf(locale).length) {
    badArgument("locale", "one that this runtime supports", locale, RangeError);
  }
  const parts = new Intl.NumberFormat(locale).formatToParts(9876543210.5);
  const partsOf = (type: string) =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const groups = partsOf("integer");
  // Most locales group by threes. India has a three and then twos.
  const [inner, last] = groups.slice(-2).map((group) => [...group].length);
  const mark = partsOf("group")[0];
  // People type a plain space or apostrophe for the typographic one.
  const group = /\s/.test(mark)
    ? "[ \u00a0\u2009\u202f]"
    : /['’]/.test(mark)
    ? "['’]"
    : `[${mark}]`;
  const grouped = `[1-9]\\d{0,${
    inner - 1
  }}(?:${group}\\d{${inner}})*${group}\\d{${last}}`;
  const pattern = new RegExp(
    `^([+-]?)(${grouped}|\\d*)(?:[${
      partsOf("decimal")[0]
    }](\\d*))?(e[+-]?\\d+)?`,
    "i",
  );
  const digits = [...groups.join("")].reverse();
  return digits[0] === "0" ? { pattern } : { pattern, digits };
}

/**
 * Reads a number, a bigint, or the number that text starts with. Gives `NaN`
 * for any other value, and for text that it could only misread.
 */
export function readNumber(
  value: unknown,
  options: { locale?: string | undefined },
): number {
  assertObject("options", options);
  const { locale } = options;
  if (locale !== undefined) assertString("locale", locale);
  const { pattern, digits } = locale === undefined
    ? PLAIN
    : cached(notations, locale, learnNotation);
  if (typeof value === "number") return value;
  if (typeof value !== "string" && typeof value !== "bigint") return NaN;

  // Right-to-left locales put invisible direction marks round the sign.
  let text = String(value).replace(/[\u061c\u200e\u200f]/g, "").replace(
    /\u2212/g,
    "-",
  ).trim();
  if (/^[+-]?Infinity$/.test(text)) return Number(text);
  digits?.forEach((digit, i) => text = text.replaceAll(digit, String(i)));
  const [matched, sign, whole, fraction = "", exponent = ""] = pattern.exec(
    text,
  )!;
  if (
    CUT_OFF.test(text.slice(matched.length)) ||
    /^[+-]?0(?:x[\da-f]|[ob]\d)/i.test(text)
  ) return NaN;
  const number = Number(
    `${sign}${whole.replace(/\D/g, "")}.${fraction}${exponent}`,
  );
  return Number.isFinite(number) ? number : NaN;
}
