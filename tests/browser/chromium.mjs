// Loads the built ES modules and the minified script in Chromium, with no
// bundler. CHROMIUM names the browser if it is not `chromium` on the PATH.
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { config, readJson, root } from "../../scripts/project.mjs";
import { launchChromium } from "./launch.mjs";

assert.ok(existsSync(join(root, "esm/mod.js")), "Run `npm run build` first.");

const imports = Object.fromEntries(
  Object.entries(config.exports).map((
    [entry, file],
  ) => [`toolkit${entry.slice(1)}`, `/esm/${file.slice(2, -3)}.js`]),
);
const PAGE = `<!doctype html><script type="importmap">${
  JSON.stringify({ imports })
}</script>
  <body><p style="color: var(--ink, rgb(1, 1, 1))">text</p></body>`;

const { unpkg, jsdelivr } = readJson(join(root, "package.json"));
const scriptPage = (before, file) =>
  `<!doctype html><script>${before}</script><script src="${file}"></script>`;
const OTHER_PAGES = {
  "/unpkg": scriptPage('_ = "taken"; names = Object.keys(window)', unpkg),
  "/jsdelivr": scriptPage(
    "define = (make) => { defined = make() }; define.amd = {}",
    jsdelivr,
  ),
};

const server = createServer((request, response) => {
  const { pathname } = new URL(request.url, "http://localhost");
  const isCode = /^\/(esm|script)\//.test(pathname) &&
    existsSync(join(root, pathname));
  response.setHeader(
    "content-type",
    `text/${isCode ? "javascript" : "html"}; charset=utf-8`,
  );
  if (isCode) response.end(readFileSync(join(root, pathname)));
  else response.end(OTHER_PAGES[pathname] ?? PAGE);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const browser = await launchChromium();

/**
 * Runs `script` in a new page at `path`. `expected` is what it must return, or
 * a function that checks what it logged.
 */
function inPage(name, path, script, expected) {
  return test(name, async () => {
    const page = await browser.newPage();
    const errors = [];
    const logged = [];
    page.on("pageerror", (error) => errors.push(error));
    page.on("console", (message) => logged.push(message.args()));
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    const result = await page.evaluate(script);
    if (typeof expected === "function") {
      const read = (args) => Promise.all(args.map((arg) => arg.jsonValue()));
      expected(await Promise.all(logged.map(read)));
    } else {
      assert.deepEqual(result, expected);
    }
    assert.deepEqual(errors, []);
    await page.close();
  });
}

await inPage("setCssVariables changes the computed style", "/", async () => {
  const { setCssVariables } = await import("toolkit/web");
  const text = document.querySelector("p");
  return [
    [{ "--ink": "rgb(255, 0, 0)" }],
    [{ "--ink": "rgb(0, 0, 255)" }, text],
    [{ "--ink": null }, text],
    [{ "--ink": undefined }],
  ].map((args) => (setCssVariables(...args), getComputedStyle(text).color));
}, ["rgb(255, 0, 0)", "rgb(0, 0, 255)", "rgb(255, 0, 0)", "rgb(1, 1, 1)"]);

await inPage(
  "the query helpers use the page's location and history",
  "/list?page=1&q=a+b#top",
  async () => {
    const { getQueryParams, setQueryParams } = await import("toolkit/web");
    history.replaceState({ scroll: 5 }, "");
    const entries = history.length;
    const before = getQueryParams(["page", "q"]);
    setQueryParams({ page: 2, tag: "é&=" });
    return {
      before,
      after: getQueryParams([], { all: true }),
      native: new URLSearchParams(location.search).get("tag"),
      place: location.pathname + location.hash,
      state: history.state,
      newEntries: history.length - entries,
    };
  },
  {
    before: { page: "1", q: "a b" },
    after: { page: "2", q: "a b", tag: "é&=" },
    native: "é&=",
    place: "/list#top",
    state: { scroll: 5 },
    newEntries: 0,
  },
);

await inPage("Scheduler runs on the native API", "/", async () => {
  const { AbortError, polyfillScheduler, Scheduler } = await import(
    "toolkit/async"
  );
  const native = globalThis.scheduler;
  const { postTask } = native;
  let nativeCalls = 0;
  native.postTask = (...args) => (nativeCalls++, postTask.apply(native, args));
  polyfillScheduler();

  const tasks = new Scheduler();
  const order = [];
  await Promise.all(
    ["background", "user-visible", "user-blocking"].map((priority) =>
      tasks.postTask(() => order.push(priority), { priority })
    ),
  );
  const result = { order, nativeCalls, kept: globalThis.scheduler === native };

  const controller = new AbortController();
  const aborted = tasks.postTask(() => order.push("late"), {
    delay: 2 ** 31,
    signal: controller.signal,
  });
  controller.abort();
  return {
    ...result,
    aborted: await aborted.catch((error) => error instanceof AbortError),
  };
}, {
  order: ["user-blocking", "user-visible", "background"],
  nativeCalls: 3,
  kept: true,
  aborted: true,
});

await inPage(
  "log colours the console, and keeps %c in the text as text",
  "/",
  async () => {
    const { log } = await import("toolkit/web");
    log.success("100%c done");
  },
  ([[format, ...rest]]) => {
    assert.ok(format.startsWith("%c") && !format.includes("100%c"), format);
    assert.match(rest[0], /color/);
    assert.match([format.replaceAll("%%", "%"), ...rest].join(), /100%c done/);
  },
);

await inPage("every other entry point works", "/", async () => {
  const from = (entry) => import(`toolkit${entry}`);
  const frame =
    document.body.appendChild(document.createElement("iframe")).contentWindow;
  const { isBrowser, isEqual, isMap, isNode } = await from("/predicate");
  const { default: _ } = await from("/compat");
  const copy = (await from("/object")).cloneDeep({
    node: document.body,
    url: new URL("http://localhost/a"),
  });
  return {
    root: (await from("")).chunk([1, 2, 3], 2),
    array: (await from("/array")).sortByLocale(["z", "ä", "a"], undefined, {
      locale: "sv",
    }),
    object: [copy.node === document.body, copy.url.pathname],
    function: await new Promise((resolve) =>
      from("/function").then(({ debounce }) => debounce(resolve, 1)("ran"))
    ),
    string: (await from("/string")).truncate("👨‍👩‍👧👍🏽abc", 3),
    predicate: [
      isBrowser(),
      isNode(),
      isMap(new frame.Map()),
      isEqual(new frame.Date(1), new Date(1)),
    ],
    math: (await from("/math")).toFloat("1.234,5", 0, { locale: "de" }),
    map: (await from("/map")).hasValue(new Map([[1, 2]]), 2),
    set: [...(await from("/set")).map(new Set([1, 2]), (n) => n * 2)],
    date: (await from("/date")).formatDate(0, undefined, {
      timeZone: "Asia/Kolkata",
    }),
    async: await (await from("/async")).mapAsync([1, 2], (n) => n * 2, {
      concurrency: 1,
    }),
    compat: [
      _(document.querySelectorAll("p")).map("textContent").value(),
      _.isElement(document.body),
      _.template("<%- a %>")({ a: "<" }),
    ],
  };
}, {
  root: [[1, 2], [3]],
  array: ["a", "z", "ä"],
  object: [true, "/a"],
  function: "ran",
  string: "👨‍👩‍👧👍🏽…",
  predicate: [true, false, true, true],
  math: 1234.5,
  map: true,
  set: [2, 4],
  date: "1970-01-01 05:30:00",
  async: [2, 4],
  compat: [["text"], true, "&lt;"],
});

await inPage("the minified script sets _, and nothing else", "/unpkg", () => {
  const { _, names } = globalThis;
  return {
    chain: _([1, 2, 3]).map((n) => n * 2).take(2).value(),
    template: _.template("<%- _.toUpper(a) %>")({ a: "<b" }),
    text: [_.deburr("déjà vu"), _.words("we’ll go")],
    added: _.without(Object.keys(globalThis), "names", ...names),
    given: _.noConflict() === _,
    restored: globalThis._,
  };
}, {
  chain: [2, 4],
  template: "&lt;B",
  text: ["deja vu", ["we’ll", "go"]],
  added: [],
  given: true,
  restored: "taken",
});

await inPage(
  "the minified script gives _ to an AMD loader too",
  "/jsdelivr",
  () => [globalThis.defined === globalThis._, globalThis._.sum([1, 2])],
  [true, 3],
);

await browser.close();
server.close();
