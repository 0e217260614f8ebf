import { assertObject, show } from "../_internal/assert_argument.ts";
import { cached } from "../_internal/bounded_cache.ts";
import { assertLocale } from "../_internal/locale.ts";
import { checkNumber } from "./_assert.ts";
import { toDecimal } from "./_decimal.ts";

/**
 * Options of {@link formatNumber}: those of `Intl.NumberFormat`, and a locale.
 */
export interface FormatNumberOptions extends Intl.NumberFormatOptions {
  /** A language tag such as `"de"`. Defaults to `"en-US"`. */
  locale?: string | undefined;
}

const formatters = new Map<string, Intl.NumberFormat>();

/** The most decimals that `Intl.NumberFormat` takes on every runtime. */
const MAX_FRACTION_DIGITS = 20;

/**
 * Writes a number with the separators of a locale, and keeps every decimal.
 *
 * It rounds only where the options ask for that: with a limit on digits, a
 * currency, which has its usual decimals, or compact notation.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatNumber } from "@scope/toolkit/math";
 *
 * assertEquals(formatNumber(1234567.8912), "1,234,567.8912");
 * assertEquals(formatNumber(1234.56, { locale: "de", maximumFractionDigits: 1 }), "1.234,6");
 * ```
 *
 * @throws {RangeError} If the locale or an option is not valid.
 */
export function formatNumber(
  value: number | bigint,
  options: FormatNumberOptions = {},
): string {
  if (typeof value !== "bigint") checkNumber("value", value);
  assertObject("options", options);
  const isTiny = typeof value === "number" && Math.abs(value) < 1e-3 &&
    toDecimal(value).places > MAX_FRACTION_DIGITS;
  let key = `${isTiny}`;
  for (const name in options) {
    key += ` ${name}:${show(options[name as keyof FormatNumberOptions])}`;
  }
  return cached(formatters, key, () => createFormatter(options, isTiny)).format(
    value,
  );
}

function createFormatter(
  options: FormatNumberOptions,
  isTiny: boolean,
): Intl.NumberFormat {
  const { locale = "en-US", ...rest } = options;
  const settings: Record<string, unknown> = rest;
  assertLocale(locale);
  const rounds = settings.style === "currency" ||
    settings.notation === "compact" ||
    [
      "maximumFractionDigits",
      "minimumSignificantDigits",
      "maximumSignificantDigits",
      "roundingIncrement",
    ].some((name) => settings[name] !== undefined);
  if (!rounds) {
    if (isTiny) settings.maximumSignificantDigits = 21;
    else {settings.maximumFractionDigits = Math.max(
        MAX_FRACTION_DIGITS,
        options.minimumFractionDigits || 0,
      );}
  }
  return new Intl.NumberFormat(locale, settings);
}
