import { escape } from "./escape.ts";

/** How templates are read. A delimiter has one capturing group, for the code. */
export interface TemplateSettings {
  /** Marks a value to insert escaped for HTML. Default: `<%- value %>`. */
  escape?: RegExp | null | undefined;
  /** Marks statements to run. Default: `<% code %>`. */
  evaluate?: RegExp | null | undefined;
  /** Marks a value to insert as it is. Default: `<%= value %>` and `${value}`. */
  interpolate?: RegExp | null | undefined;
  /** The name of the data object. Without one, its properties are variables. */
  variable?: string | undefined;
  /** Further variables for the template's code. */
  // deno-lint-ignore no-explicit-any
  imports?: Record<string, any> | undefined;
}

/** `${value}` works only while this very object is the `interpolate` setting. */
export const DEFAULT_INTERPOLATE: RegExp = /<%=([\s\S]+?)%>/g;

/**
 * The defaults of `template`, which a program may change.
 *
 * `imports._` is the whole `_` once the default export is loaded. Until then
 * it has only `escape`, so that a named import stays small.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { templateSettings } from "@scope/toolkit/compat";
 *
 * assertEquals(templateSettings.imports._.escape("<"), "&lt;");
 * ```
 */
export const templateSettings: TemplateSettings & {
  // deno-lint-ignore no-explicit-any
  imports: Record<string, any>;
} = {
  escape: /<%-([\s\S]+?)%>/g,
  evaluate: /<%([\s\S]+?)%>/g,
  interpolate: DEFAULT_INTERPOLATE,
  variable: "",
  imports: { _: { escape } },
};
