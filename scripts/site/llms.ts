// The site as plain text for language models, by the llms.txt convention.
import { blocks, list, type Page, section } from "./markdown.ts";

/** A titled group of pages, as in the sidebar. */
export interface Chapter {
  title: string;
  pages: Page[];
}

/** The text of llms.txt: a link and a sentence for each page. */
export function llmsIndex(home: Page, chapters: Chapter[]): string {
  const entry = ({ title, path, summary }: Page) => {
    const withoutLinks = summary.replace(/\[([^\]]*)\]\(\/[^)]*\)/g, "$1");
    return `[${title}](${path}.html): ${withoutLinks}`;
  };
  return blocks(
    `# ${home.title}`,
    `> ${home.summary}`,
    "[llms-full.txt](llms-full.txt) holds the text of all these pages.",
    ...chapters.map(({ title, pages }) =>
      section(title, list(pages.map(entry)))
    ),
  ) + "\n";
}

/** The text of llms-full.txt: every page, with links that work from the top. */
export function llmsFull(pages: Page[]): string {
  return blocks(...pages.map((page) => page.markdown))
    .replace(/\]\(\/([^)#]*?)\.md/g, "]($1.html")
    .replaceAll("](/", "](") + "\n";
}
