// The static checks: format, lint, types, doc comments and JSR's rules.
import { entryFiles, run } from "./project.mjs";

run("deno", ["fmt", "--check"]);
run("deno", ["lint"]);
run("deno", ["check", ...entryFiles]);
run("deno", ["doc", "--lint", ...entryFiles]);
run("deno", ["publish", "--dry-run", "--allow-dirty", "--quiet"]);
