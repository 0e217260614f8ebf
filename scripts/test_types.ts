// Compiles every test file that asserts types against the built declarations,
// on the oldest TypeScript that the package supports and on the newest.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findFiles, readJson, root, run } from "./project.mjs";

const folder = join(root, ".build", "types");
const tests = join(root, "tests");

const files = findFiles(tests, /_test\.ts$/).filter((file) =>
  file.startsWith(join(tests, "types")) ||
  /@std\/testing\/types|_exact_type|@ts-expect-error/.test(
    readFileSync(file, "utf8"),
  )
);

const { imports } = readJson(join(tests, "import_map.json"));
const adapters = Object.entries<string>(imports)
  .map(([name, file]) => [name, [join(tests, file)]]);

const compilerOptions = {
  allowImportingTsExtensions: true,
  lib: ["esnext", "dom", "dom.iterable", "dom.asynciterable"],
  module: "esnext",
  moduleResolution: "bundler",
  noEmit: true,
  paths: Object.fromEntries(adapters),
  skipLibCheck: true,
  strict: true,
  target: "es2022",
  types: ["node"],
};

mkdirSync(folder, { recursive: true });
const project = join(folder, "tsconfig.json");
writeFileSync(
  project,
  JSON.stringify({
    compilerOptions,
    files: [...files, join(tests, "_adapters", "deno.d.ts")],
  }),
);
for (const typescript of ["typescript", "typescript-5.4"]) {
  console.log(`${typescript}:`);
  run("node", [`node_modules/${typescript}/bin/tsc`, "-p", project]);
}
console.log(`${files.length} files compile on TypeScript 5.4 and the newest.`);
