import {
  DEFAULT_INTERPOLATE,
  type TemplateSettings,
} from "./template_settings.ts";

/** Matches nothing, and keeps the group numbers of the other delimiters. */
const DISABLED = /((?!))/;

const DOLLAR_BRACES = /\$\{((?:[^\\}]|\\.)*)\}/;

/** One pattern for all the delimiters, each with a group of its own. */
function joinDelimiters(
  { escape, interpolate, evaluate }: TemplateSettings,
): RegExp {
  const braces = interpolate === DEFAULT_INTERPOLATE ? DOLLAR_BRACES : null;
  const sources = [escape, interpolate, braces, evaluate]
    .map((delimiter) => `${(delimiter || DISABLED).source}`);
  return new RegExp(sources.join("|"), "g");
}

/** The statements that append a template's output to `__p`, and the helpers that they need. */
function translate(
  text: string,
  delimiters: RegExp,
): { body: string; escapes: boolean; evaluates: boolean } {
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
  return { body, escapes, evaluates };
}

/**
 * Translates a template into the text of a function. Templates in the wild use
 * the names `obj`, `print`, `__p` (the output), `__e` and `__t`.
 */
export function templateSource(
  text: string,
  settings: TemplateSettings,
  variable: string,
): string {
  const { body, escapes, evaluates } = translate(
    text,
    joinDelimiters(settings),
  );
  const lines = [
    `function (${variable || "obj"}) {`,
    `var __p = "", __t${escapes ? ", __e = _.escape" : ""};`,
  ];
  if (evaluates) {
    lines.push('function print() { __p += [].join.call(arguments, ""); }');
  }
  lines.push(variable ? body : `with (obj = obj || {}) {\n${body}\n}`);
  lines.push("return __p;", "}");
  return lines.join("\n");
}
