// The static checks: format, lint, types, doc comments and JSR's rules.
import { join } from "node:path";
import { adapters, entryFiles, findFiles, root, run } from "./project.mjs";

/** It imports dnt from JSR, so `deno task build:npm` checks it as it runs. */
const NEEDS_JSR = join(root, "scripts", "build_npm.ts");

const tools = ["scripts", "bench", "examples", "tests/workerd/worker.ts"]
  .flatMap((folder) => findFiles(join(root, folder), /\.(ts|mjs)$/))
  .filter((file) => file !== NEEDS_JSR);

run("deno", ["fmt", "--check", "--quiet"]);
run("deno", ["lint", "--quiet"]);
run("deno", ["check", "--quiet", ...adapters, ...entryFiles, ...tools]);
run("deno", ["doc", "--lint", "--quiet", ...entryFiles]);
run("deno", ["publish", "--dry-run", "--allow-dirty", "--quiet"]);
console.log("Format, lint, types, doc comments and JSR's rules hold.");
