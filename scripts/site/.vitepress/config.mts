// VitePress's settings. ../build.ts writes the pages and site.json first.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { defineConfig } from "vitepress";
import { extendMarkdown } from "./markdown_rules.ts";
import { searchOptions } from "./search.ts";

const pages = resolve(".build/site");
const { title, description, sidebar } = JSON.parse(
  readFileSync(resolve(pages, "site.json"), "utf8"),
);

export default defineConfig({
  title,
  description,
  base: process.env.SITE_BASE ?? "/",
  srcDir: pages,
  outDir: resolve("site"),
  cacheDir: resolve(".build/vitepress"),
  // Otherwise each of the pages would hold its own copy of the sidebar's data.
  metaChunk: true,
  // An empty icon saves browsers from asking for one that is not there.
  head: [["link", { rel: "icon", href: "data:," }]],
  // Doc comments hold `<T>` and `{ a }` as text, not as tags and attributes.
  markdown: { html: false, attrs: { disable: true }, config: extendMarkdown },
  vite: {
    worker: { format: "es" },
    // The search index is one large chunk, which loads only when it is used.
    build: { target: "es2022", chunkSizeWarningLimit: 2000 },
  },
  themeConfig: {
    sidebar,
    nav: [
      { text: "Guides", link: "/guide/rules", activeMatch: "^/guide/" },
      { text: "Reference", link: "/array/" },
    ],
    search: { provider: "local", options: searchOptions },
  },
});
