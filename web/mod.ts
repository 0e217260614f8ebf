/**
 * Helpers for pages: class names, CSS variables, query strings and the console.
 *
 * @module
 */

export { classNames, type ClassNameValue } from "./class_names.ts";
export {
  getQueryParams,
  type GetQueryParamsOptions,
} from "./get_query_params.ts";
export { type Log, log } from "./log.ts";
export { parseQueryString } from "./parse_query_string.ts";
export type { ParsedQuery, ParsedQueryValue, QueryUrl } from "./query_types.ts";
export {
  type CssVariableTarget,
  type CssVariableValue,
  setCssVariables,
} from "./set_css_variables.ts";
export {
  setQueryParams,
  type SetQueryParamsOptions,
} from "./set_query_params.ts";
export { toQueryString } from "./to_query_string.ts";
