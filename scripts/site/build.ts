// Builds the documentation site into site/, from the doc comments and the
// Markdown files. It needs the built package. SITE_BASE is the path that the
// site will be served from, if that is not "/".
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stop } from "esbuild";
import { config, root, run } from "../project.mjs";
import { readGuides, readHome } from "./guides.ts";
import { type Chapter, llmsFull, llmsIndex } from "./llms.ts";
import type { Page } from "./markdown.ts";
import { findOtherNames } from "./other_names.ts";
import { readTopics, type Topic } from "./reference.ts";
import { topicPages } from "./reference_pages.ts";
import { copyLinkedSources } from "./source_links.ts";

/** Where the pages are gathered for VitePress, as its config expects. */
const FOLDER = join(root, ".build", "site");

function write(path: string, text: string): void {
  mkdirSync(dirname(join(FOLDER, path)), { recursive: true });
  writeFileSync(join(FOLDER, path), text);
}

function writePage({ path, title, summary, keywords, markdown }: Page): void {
  // JSON is also YAML.
  const head = JSON.stringify({ title, description: summary, keywords });
  write(`${path}.md`, `---\n${head}\n---\n\n${markdown}\n`);
}

function toSidebarGroup({ title, pages }: Chapter, position: number): object {
  const items = pages.map(({ path, title }) => ({
    text: path.endsWith("/index") ? "Overview" : title,
    link: `/${path.replace(/index$/, "")}`,
  }));
  return { text: title, collapsed: position > 0, items };
}

/** The core comes first, then the topics that stand apart, and compat last. */
function rankOf({ name, isInRoot }: Topic): number {
  if (isInRoot) return 0;
  return name.startsWith("compat") ? 2 : 1;
}

async function readChapters(): Promise<Chapter[]> {
  const guides = readGuides();
  const topics = readTopics().sort((a, b) => rankOf(a) - rankOf(b));
  const site = { topics, otherNames: findOtherNames(guides) };
  const isMove = (page: Page) => page.path.startsWith("guide/migrating/");
  const chapters = [
    { title: "Guides", pages: guides.filter((page) => !isMove(page)) },
    { title: "Moving from", pages: guides.filter(isMove) },
  ];
  for (const topic of topics) {
    chapters.push({ title: topic.name, pages: await topicPages(topic, site) });
  }
  return chapters;
}

const home = readHome();
const chapters = await readChapters();
const pages = [home, ...chapters.flatMap((chapter) => chapter.pages)];
await stop();

rmSync(FOLDER, { recursive: true, force: true });
pages.forEach(writePage);
write("public/llms.txt", llmsIndex(home, chapters));
write("public/llms-full.txt", llmsFull(pages));
copyLinkedSources(join(FOLDER, "public"));
copyFileSync(
  join(root, "docs/performance.svg"),
  join(FOLDER, "public/performance.svg"),
);
write(
  "site.json",
  JSON.stringify({
    title: config.name,
    description: config.description,
    sidebar: chapters.map(toSidebarGroup),
  }),
);
run("vitepress", ["build", "scripts/site"]);
