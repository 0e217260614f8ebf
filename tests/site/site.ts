// Uses the built site in Chromium, as a reader would. Run `npm run docs` first.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative } from "node:path";
import type { Page } from "playwright-core";
import * as toolkit from "@scope/toolkit";
import { findFiles, root } from "../../scripts/project.mjs";
import { launchChromium } from "../browser/launch.mjs";

const SITE = join(root, "site");
const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

const fileOf = (pathname: string) =>
  join(SITE, decodeURIComponent(pathname).replace(/\/$/, "/index.html"));
const read = toolkit.memoize((file: string) => readFileSync(file, "utf8"));
const pages = findFiles(SITE, /(?<!404)\.html$/)
  .map((file) => `/${relative(SITE, file).replaceAll("\\", "/")}`);

/** Serves the site to a new browser, and fails on any error that a page has. */
function inBrowser(name: string, body: (page: Page) => Promise<void>) {
  const options = { sanitizeOps: false, sanitizeResources: false };
  Deno.test(name, options, async () => {
    const server = createServer((request, response) => {
      const file = fileOf(new URL(request.url!, "http://localhost").pathname);
      if (!existsSync(file)) return void response.writeHead(404).end();
      response.setHeader("content-type", TYPES[extname(file)] ?? "text/plain");
      response.end(readFileSync(file));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({
        baseURL: `http://127.0.0.1:${port}`,
      });
      const errors: string[] = [];
      page.on("pageerror", (error) => errors.push(`${page.url()}: ${error}`));
      page.on("console", (message) => {
        if (message.type() !== "error") return;
        errors.push(`${page.url()}: ${message.text()}`);
      });
      await body(page);
      assertEquals(errors, []);
    } finally {
      await browser.close();
      server.close();
    }
  });
}

async function open(page: Page, path: string) {
  await page.goto(path);
  await page.waitForFunction("!!document.querySelector('#app').__vue_app__");
}

const click = (page: Page, name: string) =>
  page.getByRole("button", { name, exact: true }).first().click();

async function outputOnce(page: Page, status: string) {
  await page.locator(".try-it [role=status]", { hasText: status }).waitFor();
  return await page.locator(".try-it .output").textContent() ?? "";
}

async function runCode(page: Page, code: string) {
  await page.locator(".try-it textarea").fill(code);
  await click(page, "Run");
}

Deno.test("every link in the site leads to a file, and to its heading", () => {
  const broken = new Set<string>();
  for (const path of [...pages, "/llms.txt", "/llms-full.txt"]) {
    const pattern = path.endsWith(".txt")
      ? /\]\(([\w/.-]+\.(?:html|txt)(?:#[\w-]+)?)\)/g
      : /<(?:a|img|link|script)\b[^>]* (?:href|src)="([^"]*)"/g;
    for (const [, link] of read(fileOf(path)).matchAll(pattern)) {
      const { host, pathname, hash } = new URL(link, `http://site${path}`);
      if (host !== "site") continue;
      const file = fileOf(pathname);
      const id = `id="${decodeURIComponent(hash.slice(1))}"`;
      if (!existsSync(file) || hash && !read(file).includes(id)) {
        broken.add(`${path} -> ${link}`);
      }
    }
  }
  assertEquals([...broken], []);
});

Deno.test("each function of the core has a page that explains it", () => {
  const gaps: string[] = [];
  for (const [name, value] of Object.entries(toolkit)) {
    const html = read(fileOf(`/${name}.html`));
    const parts = ["bytes gzipped", ">Source<", 'id="signature"', "Try it"];
    if (!toolkit.isClass(value) && (value as () => void).length > 0) {
      parts.push('id="parameters"');
    }
    for (const part of parts) {
      if (!html.includes(part)) gaps.push(`${name} lacks ${part}`);
    }
  }
  assertEquals(gaps, []);
  assertStringIncludes(read(fileOf("/retry.html")), "<code>shouldRetry</code>");
  assertStringIncludes(read(fileOf("/compat/chunk.html")), '"/chunk.html"');
  assertStringIncludes(read(fileOf("/llms.txt")), "[groupBy](groupBy.html)");
  assertStringIncludes(read(fileOf("/llms-full.txt")), "\n# groupBy\n");
});

inBrowser("the search knows names, text and others' names", async (page) => {
  const searches = [
    ["groupBy", "/groupBy.html"],
    ["sleep", "/delay.html"],
    ["deep copy", "/cloneDeep.html"],
    ["p-limit", "/pool.html"],
  ];
  for (const [query, path] of searches) {
    await open(page, "/");
    await click(page, "Search");
    await page.locator("#localsearch-input").fill(query);
    const first = page.locator(".VPLocalSearchBox .result").first();
    assertEquals(
      (await first.getAttribute("href"))!.split("#")[0],
      path,
      query,
    );
    await first.click();
    await page.waitForURL((url) => url.pathname === path);
  }
});

inBrowser("a reader edits an example, runs it and stops it", async (page) => {
  await open(page, "/chunk.html");
  await click(page, "Try it");
  assertStringIncludes(await outputOnce(page, "Finished"), "✓ [ [");

  await runCode(
    page,
    `import { chunk, delay } from "@scope/toolkit";
    import _ from "@scope/toolkit/compat";
    const size: number = _.max([1, 2]);
    await delay(1);
    console.log(chunk(["a", "b", "c"], size), "<img src=x>");`,
  );
  assertEquals(
    await outputOnce(page, "Finished"),
    '[ [ "a", "b" ], [ "c" ] ] <img src=x>\n',
  );
  assertEquals(await page.locator(".try-it img").count(), 0);

  await runCode(page, 'import { chunk } from "@scope/toolkit"; chunk([], 0);');
  assertStringIncludes(await outputOnce(page, "Failed"), "RangeError: size");

  await runCode(
    page,
    'import { assertEquals } from "@std/assert"; assertEquals(1, 2);',
  );
  assertStringIncludes(await outputOnce(page, "Failed"), "expected 2");

  await runCode(page, "while (true) console.log('again');");
  await page.getByText("The rest is not shown.").waitFor();
  const [worker] = page.workers().slice(-1);
  const closed = new Promise((resolve) => worker.once("close", resolve));
  await click(page, "Stop");
  await closed;
  await outputOnce(page, "Stopped");
});

inBrowser("the home page's and the guides' examples run", async (page) => {
  let count = 0;
  for (const path of ["/", "/guide/async.html", "/guide/pipelines.html"]) {
    await open(page, path);
    for (const example of await page.locator(".try-it").all()) {
      await example.getByRole("button", { name: "Try it" }).click();
      const status = example.locator("[role=status]", {
        hasText: /Finished|Failed/,
      });
      assertEquals(
        await status.textContent(),
        "Finished",
        `${path}: ${await example.locator(".output").textContent()}`,
      );
      count++;
    }
  }
  assert(count >= 10, `Only ${count} examples can be run`);
});

inBrowser("no page overflows a phone's screen", async (page) => {
  await page.setViewportSize({ width: 390, height: 800 });
  // All pages of functions have one layout, so the longest stand for the rest.
  const isGuide = (path: string) => /^\/guide\/|(index|types)\.html/.test(path);
  const [guides, functions] = toolkit.partition(pages, isGuide);
  const lengthOf = (path: string) => read(fileOf(path)).length;
  const longest = [lengthOf, (path: string) => path.length].flatMap((measure) =>
    toolkit.orderBy(functions, measure, "desc").slice(0, 10)
  );
  const wide: string[] = [];
  for (const path of [...guides, ...longest]) {
    await open(page, path);
    const tryIt = page.getByRole("button", { name: "Try it" });
    if (path === "/index.html") await tryIt.first().click();
    const width = await page.evaluate("document.documentElement.scrollWidth");
    if (Number(width) > 390) wide.push(`${path}: ${width}`);
  }
  assertEquals(wide, []);
});
