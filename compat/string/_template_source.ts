import {
  DEFAULT_INTERPOLATE,
  type TemplateSettings,
} from "./template_settings.ts";

/** Matches nothing, and keeps the group numbers of the other delimiters. */
const DISABLED = /((?!))/;

const DOLLAR_BRACES = /\$\{((?:[^\\}]|\\.)*)\}/;

/**
 * Translates a template into the text of a function. Templates in the wild use
 * the names `obj`, `print`, `__p` (the output), `__e` and `__t`.
 */
export function templateSource(
  text: string,
  { escape, interpolate, evaluate }: TemplateSettings,
  variable: string,
): string {
  const delimiters = new RegExp(
    [
      escape,
      interpolate,
      interpolate === DEFAULT_INTERPOLATE && DOLLAR_BRACES,
      evaluate,
    ]
      .map((delimiter) => `${(delimiter || DISABLED).source}`)
      .join("|"),
    "g",
  );
  let escapes = false;
  let evaluates = false;
  let body = "__p += ";
  let copied = 0;
  for (const match of text.matchAll(delimiters)) {
    const [whole, escaped, inserted, braced, statements] = match;
    body += JSON.stringify(text.slice(copied, match.index));
    copied = match.index! + whole.length;
    if (escaped) {
      escapes = true;
      body += ` +\n__e(${escaped})`;
    }
    if (inserted || braced) {
      body += ` +\n(null == (__t = (${inserted || braced})) ? "" : __t)`;
    }
    if (statements) evaluates = true;
    body += statements ? `;\n${statements};\n__p += ` : " + ";
  }
  body += `${JSON.stringify(text.slice(copied))};`;
  return [
    `function (${variable || "obj"}) {`,
    `var __p = "", __t${escapes ? ", __e = _.escape" : ""};`,
    evaluates && 'function print() { __p += [].join.call(arguments, ""); }',
    variable ? body : `with (obj = obj || {}) {\n${body}\n}`,
    "return __p;\n}",
  ].filter((line) => line).join("\n");
}
