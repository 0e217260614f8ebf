// @ts-check
// Builds esm/ and script/ in the checkout. An install from git runs this, and
// may be on a system that Deno has no binary for, such as Alpine. So Node runs
// it, once esbuild has turned the TypeScript into one file.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { root } from "./project.mjs";

// One folder down, like project.mjs, which finds the checkout from its own URL.
const outfile = join(root, ".build", "build.mjs");
buildSync({
  entryPoints: [join(root, "scripts/package/build.ts")],
  bundle: true,
  format: "esm",
  outfile,
  packages: "external",
  platform: "node",
  target: "node20",
});
await import(pathToFileURL(outfile).href);
