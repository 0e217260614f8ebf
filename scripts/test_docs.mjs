// Runs every example in the doc comments, the README and docs/ as a test.
// With --std, they use the real @std packages instead of the adapters.
import process from "node:process";
import { adapters, run, sourcePaths } from "./project.mjs";

run("deno", [
  "test",
  "-A",
  "--doc",
  "--parallel",
  "--reporter=dot",
  ...process.argv.includes("--std") ? [] : adapters,
  ...sourcePaths,
  "README.md",
  "CONTRIBUTING.md",
  "docs",
]);
