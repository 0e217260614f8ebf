// Runs the examples. An argument names the lockfile for the first.
import { resolve } from "node:path";
import process from "node:process";
import { run } from "./project.mjs";

// npm runs scripts in the checkout, but a path is relative to where it was typed.
const paths = process.argv.slice(2).map((path) =>
  resolve(process.env.INIT_CWD ?? ".", path)
);
run("deno", ["run", "--allow-read", "examples/lockfile_report.ts", ...paths]);
console.log();
// Ctrl-C is for the examples to handle: wait for them to finish.
process.on("SIGINT", () => {});
run("deno", ["run", "-A", "examples/ndjson_report.ts"]);
console.log();
run("deno", ["run", "-A", "examples/fetch_records.ts"]);
