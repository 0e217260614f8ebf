import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../project.mjs";

/** Where `compile` leaves an ES module and its declarations for each file. */
export const COMPILED: string = join(root, ".build", "compiled");

/** Compiles the source files `entries`, and all they import, with TypeScript. */
export function compile(entries: string[]): void {
  rmSync(COMPILED, { recursive: true, force: true });
  mkdirSync(COMPILED, { recursive: true });
  const project = join(COMPILED, "tsconfig.json");
  const compilerOptions = {
    declaration: true,
    lib: ["es2022", "dom", "dom.iterable"],
    module: "es2022",
    moduleResolution: "bundler",
    outDir: COMPILED,
    rewriteRelativeImportExtensions: true,
    rootDir: root,
    strict: true,
    target: "es2022",
    types: [],
  };
  const files = entries.map((file) => join(root, file));
  writeFileSync(project, JSON.stringify({ compilerOptions, files }));
  // By path: two versions of TypeScript are installed, and each has a `tsc`.
  run("node", ["node_modules/typescript/bin/tsc", "-p", project]);
}
