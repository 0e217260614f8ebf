// Runs the suite on Node or Bun, against the built package.
//
//   deno run -A scripts/test_runtime.ts node|bun [--source] [files or folders]
//
// --source tests the TypeScript source instead, which needs no build. The
// runtime may also be the path of another Node.
import { build, stop } from "esbuild";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { config, findFiles, readJson, root, run } from "./project.mjs";

const [runtime, ...rest] = process.argv.slice(2);
const paths = rest.filter((arg) => arg !== "--source");
const files = (paths.length ? paths : [join(root, "tests")])
  .flatMap((path) => findFiles(resolve(path), /_test\.ts$/));

const alias: Record<string, string> = {};
const { imports } = readJson(join(root, "tests/import_map.json"));
for (const [name, file] of Object.entries<string>(imports)) {
  alias[name] = join(root, "tests", file);
}
if (rest.includes("--source")) {
  for (const [name, file] of Object.entries(config.exports)) {
    alias[config.name + name.slice(1)] = join(root, file);
  }
}

// Inside the checkout, where the package's name resolves through its exports.
mkdirSync(join(root, ".build"), { recursive: true });
const folder = mkdtempSync(join(root, ".build", "suite-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const runner = join(root, "tests/_adapters/runner.ts");
const outfile = join(folder, "suite.mjs");
await build({
  stdin: {
    resolveDir: root,
    contents: [
      ...files.map((file) => `import ${JSON.stringify(file)};`),
      `import { runTests } from ${JSON.stringify(runner)};`,
      "await runTests();",
    ].join("\n"),
  },
  alias,
  bundle: true,
  define: { "Deno.test": "registerTest" },
  format: "esm",
  ignoreAnnotations: true,
  inject: [runner],
  logLevel: "error",
  outfile,
  packages: "external",
  platform: "node",
  sourcemap: "inline",
  target: "es2022",
});
await stop();
run(
  runtime,
  runtime === "bun" ? [outfile] : ["--enable-source-maps", outfile],
);
