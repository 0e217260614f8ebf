// @ts-check
// Installs the development tools unless the right versions are there already.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readJson, root, run } from "./project.mjs";

const { packages } = readJson(join(root, "package-lock.json"));
const installed = Object.keys(packages[""].devDependencies).every((name) => {
  const manifest = join(root, "node_modules", name, "package.json");
  return existsSync(manifest) &&
    readJson(manifest).version === packages[`node_modules/${name}`].version;
});
if (!installed) run("npm", ["ci", "--include=dev"]);
