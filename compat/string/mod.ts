export { capitalize, lowerFirst, upperFirst } from "./capitalize.ts";
export {
  camelCase,
  kebabCase,
  lowerCase,
  snakeCase,
  startCase,
  upperCase,
} from "./case.ts";
export { deburr } from "./deburr.ts";
export { escape, unescape } from "./escape.ts";
export { escapeRegExp } from "./escape_reg_exp.ts";
export { pad, padEnd, padStart } from "./pad.ts";
export { parseInt } from "./parse_int.ts";
export { repeat } from "./repeat.ts";
export { replace, type ReplaceFunction } from "./replace.ts";
export { split } from "./split.ts";
export { endsWith, startsWith } from "./starts_with.ts";
export {
  template,
  type TemplateExecutor,
  type TemplateOptions,
} from "./template.ts";
export {
  type TemplateSettings,
  templateSettings,
} from "./template_settings.ts";
export { toLower, toUpper } from "./to_case.ts";
export { trim, trimEnd, trimStart } from "./trim.ts";
export { truncate, type TruncateOptions } from "./truncate.ts";
export { words } from "./words.ts";
