/**
 * Functions for text: case conversion, escaping, templates, trimming and
 * padding. None splits a surrogate pair or depends on the locale.
 *
 * @module
 */

export { capitalize, lowerFirst, upperFirst } from "./capitalize.ts";
export {
  camelCase,
  constantCase,
  kebabCase,
  lowerCase,
  pascalCase,
  sentenceCase,
  snakeCase,
  startCase,
  upperCase,
} from "./case.ts";
export { deburr } from "./deburr.ts";
export { dedent } from "./dedent.ts";
export { escape, unescape } from "./escape.ts";
export { escapeRegExp } from "./escape_reg_exp.ts";
export { insertAt } from "./insert_at.ts";
export { interpolate, type InterpolateOptions } from "./interpolate.ts";
export { pad } from "./pad.ts";
export { randomString, type RandomStringOptions } from "./random_string.ts";
export { reverseString } from "./reverse_string.ts";
export { transformCase, type TransformCaseRule } from "./transform_case.ts";
export { trim, trimEnd, trimStart } from "./trim.ts";
export { truncate, type TruncateOptions } from "./truncate.ts";
export { tryParse, type TryParseOptions } from "./try_parse.ts";
export { words, type WordsOptions } from "./words.ts";
