// Makes pages of the Markdown files that are written by hand.
import { readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { config, findFiles, root } from "../project.mjs";
import { firstSentence, type Page } from "./markdown.ts";
import { sourceLink } from "./source_links.ts";

/** The page that a Markdown file of the repository becomes. */
function pathOf(file: string): string {
  if (file === "README.md") return "index";
  return `guide/${file.replace(/^docs\/|\.md$/g, "").toLowerCase()}`;
}

/** Turns a link that works in the repository into one that works in the site. */
function relink(from: string, link: string): string {
  if (/^([a-z]+:|#)/.test(link)) return link;
  const [target, anchor] = link.split("#");
  const file = posix.join(posix.dirname(from), target);
  if (file.endsWith(".svg")) return `/${posix.basename(file)}`;
  if (!file.endsWith(".md")) return sourceLink(file);
  return `/${pathOf(file)}.md${anchor ? `#${anchor}` : ""}`;
}

/** Applies `rewrite` to the text outside code. */
function outsideCode(markdown: string, rewrite: (text: string) => string) {
  // Splitting on a group keeps what it matches, at the odd positions.
  return markdown.split(/(^```[^]*?^```|`[^`\n]*`)/m)
    .map((part, i) => i % 2 ? part : rewrite(part)).join("");
}

function readPage(file: string): Page {
  const text = readFileSync(join(root, file), "utf8").replaceAll("\r\n", "\n");
  const markdown = outsideCode(text, (prose) =>
    prose
      .replace(/<!--[^]*?-->/g, "")
      .replace(/\]\(([^)\s]+)\)/g, (_, link) => `](${relink(file, link)})`));
  const [, title, body] = markdown.match(/^# (.*)\n+([^]*)/)!;
  return { path: pathOf(file), title, summary: firstSentence(body), markdown };
}

/** The README, which is the home page. */
export function readHome(): Page {
  return { ...readPage("README.md"), summary: config.description };
}

/** The guides, in the order in which the README and then each guide name them. */
export function readGuides(): Page[] {
  const docs = findFiles(join(root, "docs"), /\.md$/)
    .map((file) => relative(root, file).replaceAll("\\", "/"));
  const guides = [...docs, "CHANGELOG.md", "CONTRIBUTING.md"].map(readPage);
  const { markdown } = readHome();
  const position = ({ path }: Page) => {
    // A page in a folder follows the page that has the folder's name.
    const parent = path.split("/", 2).join("/");
    return markdown.lastIndexOf(`(/${parent}.md)`);
  };
  return guides.sort((a, b) => position(a) - position(b));
}
