import { badArgument } from "../_internal/assert_argument.ts";

function isBlank(line: string): boolean {
  return !line.trim();
}

/** Dedents the pieces of text that lie round a template's values. */
function dedentParts(parts: readonly string[]): string[] {
  const split = parts.map((part) => part.split(/\r?\n/));
  const first = split[0];
  const last = split[split.length - 1];
  // A piece's first line follows a value, and its last line leads up to one.
  const isEmptyLine = (lines: string[], i: number) =>
    (i < lines.length - 1 || lines === last) && isBlank(lines[i]);
  let indent = Infinity;
  for (const lines of split) {
    for (let i = lines === first ? 0 : 1; i < lines.length; i++) {
      if (isEmptyLine(lines, i)) lines[i] = "";
      else indent = Math.min(indent, lines[i].search(/[^ \t]|$/));
    }
  }
  if (indent === Infinity) return [""];
  return split.map((lines) => {
    const from = lines === first && isEmptyLine(lines, 0) ? 1 : 0;
    const to = lines === last && isEmptyLine(lines, lines.length - 1)
      ? -1
      : undefined;
    return lines
      .map((line, i) => i || lines === first ? line.slice(indent) : line)
      .slice(from, to)
      .join("\n");
  });
}

/** Dedents a template, whose backticks must each have a line to themselves. */
function dedentTemplate(parts: readonly string[]): string[] {
  for (const part of parts) {
    if (typeof part !== "string") {
      badArgument("template", "text with no invalid escape", part);
    }
  }
  const opening = parts[0];
  const closing = parts[parts.length - 1];
  if (!/^\s*?\n/.test(opening)) {
    badArgument("template", "blank on its opening line", opening);
  }
  const lastBreak = closing.lastIndexOf("\n");
  if (lastBreak < 0 || !isBlank(closing.slice(lastBreak))) {
    badArgument("template", "blank on its closing line", closing);
  }
  return dedentParts(parts);
}

function wrapTag(
  tag: (strings: TemplateStringsArray, ...values: unknown[]) => unknown,
): typeof tag {
  // Tags tell call sites apart by the identity of their strings.
  const sites = new WeakMap<TemplateStringsArray, TemplateStringsArray>();
  return function (this: unknown, strings, ...values) {
    let dedented = sites.get(strings);
    if (!dedented) {
      const raw = Object.freeze(dedentTemplate(strings.raw));
      // An invalid escape leaves no cooked text, which `String.raw` never reads.
      const cooked = strings.includes(undefined!)
        ? raw.map(() => undefined!)
        : dedentTemplate(strings);
      dedented = Object.freeze(Object.assign(cooked, { raw }));
      sites.set(strings, dedented);
    }
    return tag.call(this, dedented, ...values);
  };
}

/**
 * Removes the indentation that all lines of a text or a template share.
 *
 * A space and a tab each count as one. Blank lines are emptied, a blank first
 * and last line are dropped, and CR LF becomes LF. Text that is all blank gives
 * `""`. As a template tag, it puts the values in afterwards, so their own lines
 * are left as they are.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { dedent } from "@scope/toolkit/string";
 *
 * assertEquals(dedent("  a\n    b"), "a\n  b");
 * const list = dedent`
 *   Items:
 *     - ${"tea"}
 * `;
 * assertEquals(list, "Items:\n  - tea");
 * ```
 *
 * @throws {TypeError} If a template has text on the line of either backtick, or
 * an invalid escape.
 */
export function dedent(
  text: string | TemplateStringsArray,
  ...values: unknown[]
): string;
/**
 * Wraps a template tag, so that it is given dedented strings.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { dedent } from "@scope/toolkit/string";
 *
 * const path = dedent(String.raw)`
 *   C:\users
 * `;
 * assertEquals(path, "C:\\users");
 * ```
 */
export function dedent<Values extends unknown[], Result>(
  tag: (strings: TemplateStringsArray, ...values: Values) => Result,
): (strings: TemplateStringsArray, ...values: Values) => Result;
export function dedent(source: unknown, ...values: unknown[]): unknown {
  if (typeof source === "string") return dedentParts([source])[0];
  if (typeof source === "function") {
    return wrapTag(source as Parameters<typeof wrapTag>[0]);
  }
  if (!Array.isArray(source) || !source.length) {
    badArgument("text", "a string, a template or a tag function", source);
  }
  return dedentTemplate(source)
    .reduce((text, part, i) => text + String(values[i - 1]) + part);
}
