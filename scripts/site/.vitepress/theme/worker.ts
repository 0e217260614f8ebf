// Runs an example that the page sends, on the built package.
/// <reference lib="webworker" />
import inspect from "object-inspect";
import { transform } from "sucrase";
import { createAssertions } from "./assertions.ts";

/** What the worker tells the page. */
export type Report = { line: string } | { status: "Finished" | "Failed" };

/** An endless loop that prints would otherwise keep the page from answering. */
const MAX_LINES = 500;
const MAX_LINE_LENGTH = 10_000;
let lines = 0;

const report = (message: Report) => self.postMessage(message);
const show = (value: unknown): string =>
  inspect(value, { depth: 8, quoteStyle: "double" });

function print(...values: unknown[]): void {
  lines++;
  if (lines === MAX_LINES + 1) report({ line: "The rest is not shown." });
  if (lines > MAX_LINES) return;
  const texts = values.map((value) =>
    typeof value === "string" ? value : show(value)
  );
  const line = texts.join(" ");
  const isLong = line.length > MAX_LINE_LENGTH;
  report({ line: isLong ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line });
}

function fail(error: unknown): void {
  print(error instanceof Error ? `${error.name}: ${error.message}` : error);
  report({ status: "Failed" });
}

const MODULES: Record<string, () => object | Promise<object>> = {
  "@std/assert": () => createAssertions(print, show),
  "@scope/toolkit": () => import("@scope/toolkit"),
  "@scope/toolkit/array": () => import("@scope/toolkit/array"),
  "@scope/toolkit/async": () => import("@scope/toolkit/async"),
  "@scope/toolkit/compat": () => import("@scope/toolkit/compat"),
  "@scope/toolkit/compat/fp": () => import("@scope/toolkit/compat/fp"),
  "@scope/toolkit/date": () => import("@scope/toolkit/date"),
  "@scope/toolkit/function": () => import("@scope/toolkit/function"),
  "@scope/toolkit/iter": () => import("@scope/toolkit/iter"),
  "@scope/toolkit/map": () => import("@scope/toolkit/map"),
  "@scope/toolkit/math": () => import("@scope/toolkit/math"),
  "@scope/toolkit/object": () => import("@scope/toolkit/object"),
  "@scope/toolkit/predicate": () => import("@scope/toolkit/predicate"),
  "@scope/toolkit/set": () => import("@scope/toolkit/set"),
  "@scope/toolkit/string": () => import("@scope/toolkit/string"),
  "@scope/toolkit/web": () => import("@scope/toolkit/web"),
};

/** Loads the modules that the code names, and returns a `require` for them. */
async function loadModules(code: string): Promise<(name: string) => object> {
  const loaded = new Map<string, object>();
  for (const [name, load] of Object.entries(MODULES)) {
    if (!code.includes(name)) continue;
    loaded.set(name, { __esModule: true, ...await load() });
  }
  return (name) => {
    if (loaded.has(name)) return loaded.get(name)!;
    throw new Error(`Only this library and @std/assert load here: got ${name}`);
  };
}

async function runExample(source: string): Promise<void> {
  const { code } = transform(source, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  });
  const body = `return (async () => {${code}\n})();`;
  await new Function("require", "exports", body)(await loadModules(code), {});
}

Object.assign(console, {
  debug: print,
  error: print,
  info: print,
  log: print,
  warn: print,
});
self.onunhandledrejection = (event) => {
  event.preventDefault();
  fail(event.reason);
};
self.onmessage = ({ data }: MessageEvent<string>) => {
  runExample(data).then(() => report({ status: "Finished" }), fail);
};
