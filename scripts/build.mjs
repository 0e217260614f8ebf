// Builds esm/ and script/ in the checkout with TypeScript. This is npm's
// `prepare` step, so that `npm pack` and a git install need nothing from JSR.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { finishPackage } from "./finish_package.mjs";
import { entryFiles, root, run } from "./project.mjs";

const project = join(root, ".build", "tsconfig.json");
mkdirSync(join(root, ".build"), { recursive: true });

for (const [folder, module] of [["esm", "es2022"], ["script", "commonjs"]]) {
  rmSync(join(root, folder), { recursive: true, force: true });
  const compilerOptions = {
    declaration: true,
    lib: ["es2022", "dom", "dom.iterable"],
    module,
    moduleResolution: "bundler",
    outDir: join(root, folder),
    rewriteRelativeImportExtensions: true,
    rootDir: root,
    strict: true,
    target: "es2022",
    types: [],
  };
  const files = entryFiles.map((file) => join(root, file));
  writeFileSync(project, JSON.stringify({ compilerOptions, files }));
  // By path: two versions of TypeScript are installed, and each has a `tsc`.
  run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", project]);
}
await finishPackage(root);
