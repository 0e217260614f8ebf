import {
  assertArray,
  assertObject,
  assertString,
  badArgument,
  show,
} from "../_internal/assert_argument.ts";
import { cached } from "../_internal/bounded_cache.ts";
import { assertLocale } from "../_internal/locale.ts";
import { type ItemSelector, toGetter } from "../_internal/selector.ts";
import { toSign } from "./_to_sign.ts";
import type { SortDirection } from "./types.ts";

/** Options of {@link sortByLocale}. */
export interface SortByLocaleOptions {
  /** A language tag such as `"sv"`. Defaults to the runtime's locale. */
  locale?: string | undefined;
  /** Whether digits count as numbers, so that "2" is before "10". Defaults to `false`. */
  numeric?: boolean | undefined;
  /** Defaults to `"asc"`. */
  order?: SortDirection | undefined;
}

const collators = new Map<string, Intl.Collator>();

/**
 * Sorts a copy of an array by text, in the alphabetical order of a language.
 *
 * The sort is stable, and reads each text once. With no `getText`, the items
 * are the texts. A number is sorted as its text, and `null`, `undefined` and
 * `NaN` go last in both directions.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sortByLocale } from "@scope/toolkit/array";
 *
 * assertEquals(sortByLocale(["z", "ä", "B"], undefined, { locale: "de" }), ["ä", "B", "z"]);
 * assertEquals(sortByLocale(["v10", "v2"], (s) => s, { numeric: true }), ["v2", "v10"]);
 * ```
 *
 * @throws {TypeError} If an item's text is not a string, a number or nullish.
 * @throws {RangeError} If `locale` or `order` is not valid.
 */
export function sortByLocale<T>(
  items: readonly T[],
  getText: ItemSelector<T, string | number | null | undefined> = (item) =>
    item as string,
  options: SortByLocaleOptions = {},
): T[] {
  assertArray("items", items);
  const textOf = toGetter("getText", getText);
  assertObject("options", options);
  const { locale, numeric, order = "asc" } = options;
  if (locale !== undefined) assertString("locale", locale);
  if (numeric !== undefined && typeof numeric !== "boolean") {
    badArgument("numeric", "a boolean", numeric);
  }
  const sign = toSign("order", order);
  const { compare } = cached(collators, `${numeric} ${show(locale)}`, () => {
    if (locale !== undefined) assertLocale(locale);
    // Left unset, `numeric` can come from the tag, as in "en-u-kn".
    return new Intl.Collator(locale, numeric === undefined ? {} : { numeric });
  });

  const texts = items.map((item, i) => {
    const text = textOf(item, i, items);
    if (text === undefined || text === null || text !== text) return undefined;
    if (typeof text !== "number") assertString("the result of getText", text);
    return String(text);
  });
  return [...items.keys()].sort((i, j) => {
    const a = texts[i];
    const b = texts[j];
    return a === undefined || b === undefined
      ? +(a === undefined) - +(b === undefined)
      : sign * compare(a, b);
  }).map((i) => items[i]);
}
