import { convertCase } from "./_convert_case.ts";
import { words, type WordsOptions } from "./words.ts";

/**
 * Writes the {@link words} of a text in `camelCase`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { camelCase } from "@scope/toolkit/string";
 *
 * assertEquals(camelCase("XML http_request"), "xmlHttpRequest");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function camelCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return convertCase(text, options, "", false, true);
}

/**
 * Writes the {@link words} of a text in `PascalCase`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { pascalCase } from "@scope/toolkit/string";
 *
 * assertEquals(pascalCase("XML http_request"), "XmlHttpRequest");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function pascalCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return convertCase(text, options, "", true, true);
}

/**
 * Writes the {@link words} of a text in `snake_case`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { snakeCase } from "@scope/toolkit/string";
 *
 * assertEquals(snakeCase("crèmeBrûlée"), "crème_brûlée");
 * assertEquals(snakeCase("sha256Sum"), "sha_256_sum");
 * assertEquals(snakeCase("sha256Sum", { splitDigits: false }), "sha256_sum");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function snakeCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return convertCase(text, options, "_", false, false);
}

/**
 * Writes the {@link words} of a text in `kebab-case`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { kebabCase } from "@scope/toolkit/string";
 *
 * assertEquals(kebabCase("userIDs"), "user-ids");
 * assertEquals(kebabCase("13th floor"), "13th-floor");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function kebabCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return convertCase(text, options, "-", false, false);
}

/**
 * Writes the {@link words} of a text in `CONSTANT_CASE`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { constantCase } from "@scope/toolkit/string";
 *
 * assertEquals(constantCase("apiBaseURL"), "API_BASE_URL");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function constantCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return words(text, options).join("_").toUpperCase();
}

/**
 * Writes the {@link words} of a text in `Start Case`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { startCase } from "@scope/toolkit/string";
 *
 * assertEquals(startCase("apiBaseURL"), "Api Base Url");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function startCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return convertCase(text, options, " ", true, true);
}

/**
 * Writes the {@link words} of a text in `Sentence case`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sentenceCase } from "@scope/toolkit/string";
 *
 * assertEquals(sentenceCase("apiBaseURL"), "Api base url");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function sentenceCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return convertCase(text, options, " ", true, false);
}

/**
 * Writes the {@link words} of a text in `lower case`, with spaces between.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lowerCase } from "@scope/toolkit/string";
 *
 * assertEquals(lowerCase("apiBaseURL"), "api base url");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function lowerCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return convertCase(text, options, " ", false, false);
}

/**
 * Writes the {@link words} of a text in `UPPER CASE`, with spaces between.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { upperCase } from "@scope/toolkit/string";
 *
 * assertEquals(upperCase("apiBaseURL"), "API BASE URL");
 * ```
 *
 * @throws {TypeError} If `text` is not a string.
 */
export function upperCase(
  text: string,
  options?: WordsOptions | number,
): string {
  return words(text, options).join(" ").toUpperCase();
}
