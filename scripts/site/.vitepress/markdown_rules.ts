import type { MarkdownRenderer } from "vitepress";

/** Whether the page can give this module to an example. */
function isSupplied(specifier: string): boolean {
  return specifier.startsWith("@scope/toolkit") || specifier === "@std/assert";
}

/** Whether code is a whole program that needs nothing a browser lacks. */
function canRun(code: string): boolean {
  const imports = [...code.matchAll(/ from "([^"]+)";$/gm)];
  return imports.length > 0 && !/\b(Deno|process)\./.test(code) &&
    imports.every(([, specifier]) => isSupplied(specifier));
}

/** Adds "Try it" to the examples, and keeps Vue from reading `{{` in text. */
export function extendMarkdown(
  { renderer: { rules } }: MarkdownRenderer,
): void {
  const renderFence = rules.fence!;
  rules.fence = (tokens, i, ...rest) => {
    const { info, content } = tokens[i];
    const html = renderFence(tokens, i, ...rest);
    if (info !== "ts" || !canRun(content)) return html;
    return `<TryIt encoded="${encodeURIComponent(content)}">${html}</TryIt>`;
  };
  for (const name of ["text", "code_inline"]) {
    const render = rules[name]!;
    rules[name] = (...args) => {
      const html = render(...args);
      return html.includes("{{") ? `<span v-pre>${html}</span>` : html;
    };
  }
}
