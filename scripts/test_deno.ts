// Runs the suite on Deno, from the source.
//
//   deno run -A scripts/test_deno.ts [--doc] [--std] [flags of `deno test`]
//
// --doc runs the examples in the doc comments, the README and docs/ instead.
// --std uses the real @std packages instead of the adapters.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { adapters, env, root, sourcePaths } from "./project.mjs";

/** Deno prints a line for each test that ends, and for each file it checks. */
const PROGRESS = /^([.,!]+|Check \S+)$/;

const EXAMPLES = [...sourcePaths, "README.md", "CONTRIBUTING.md", "docs"];

const child = spawn(Deno.execPath(), [
  "test",
  "-A",
  "--reporter=dot",
  ...Deno.args.filter((flag) => flag !== "--std"),
  ...Deno.args.includes("--std") ? [] : adapters,
  ...Deno.args.includes("--doc") ? ["--parallel", ...EXAMPLES] : ["tests"],
], { cwd: root, env, stdio: ["ignore", "pipe", "pipe"] });

for (const input of [child.stdout, child.stderr]) {
  createInterface({ input }).on("line", (line) => {
    if (!PROGRESS.test(stripVTControlCharacters(line))) console.log(line);
  });
}
const [status] = await once(child, "close");
Deno.exitCode = status ?? 1;
