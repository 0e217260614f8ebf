// How the local search indexes and ranks pages. VitePress sends `tokenize` and
// `boostDocument` to the browser as source text, so each has to stand alone.
import type { DefaultTheme } from "vitepress";

/** Keeps "p-limit" and "cloneDeep" whole, and indexes their parts too. */
function tokenize(text: string, field?: string): string[] {
  const words = text.match(/[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*/gu) ?? [];
  const isQuery = field === undefined;
  if (isQuery) return words;
  return words.flatMap((word) => {
    const parts = word.split(/-|(?<=\p{Ll})(?=\p{Lu})/u);
    return parts.length > 1 ? [word, ...parts] : word;
  });
}

/** Puts the core's functions before the guides, and those before compat. */
function boostDocument(id: string): number {
  if (/\/(compat\/|types\.html)/.test(id)) return 0.3;
  if (/\/(iter|map|set)\/\w/.test(id)) return 0.7;
  return /\/(guide\/|#|$)/.test(id) ? 0.5 : 1;
}

export const searchOptions: DefaultTheme.LocalSearchOptions = {
  // A function is one result, under its name and its names elsewhere. Its code
  // is left out, as every example would match "assert" and "import".
  _render(source, env, markdown) {
    const html = markdown.render(source, env);
    const keywords = env.frontmatter?.keywords as string[] | undefined;
    if (!keywords) return html;
    const others = [...new Set(keywords)].join(", ");
    const title = `${env.frontmatter!.title}${others && ` (${others})`}`;
    const anchor = html.match(/<h1 id="([^"]*)"/)![1];
    const [, description] = html.match(/<\/h1>\s*<p>.*?<\/p>([^]*?)<h2/)!;
    return `<h1>${title}<a href="#${anchor}"></a></h1>${description}`;
  },
  miniSearch: {
    options: { tokenize },
    searchOptions: { combineWith: "AND", fuzzy: 0.1, boostDocument },
  },
};
