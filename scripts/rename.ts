// After a change of `name` in deno.json, carries it to every file that still
// has the old one. The lodash package follows it into the new scope.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { config, readJson, root, run } from "./project.mjs";

function lodashPackageOf(name: string): string {
  return `${name.split("/")[0]}/lodash`;
}

const oldName: string = readJson(join(root, "package-lock.json")).name;
if (oldName === config.name) {
  console.log(
    `The name is ${oldName} everywhere. Change it in deno.json first.`,
  );
  Deno.exit();
}

const oldLodash = lodashPackageOf(oldName);
const files = execFileSync(
  "git",
  ["grep", "-lzF", "-e", oldName, "-e", oldLodash, "--", ":!deno.json"],
  { cwd: root, encoding: "utf8" },
).split("\0").filter(Boolean);

for (const file of files) {
  const path = join(root, file);
  const renamed = readFileSync(path, "utf8")
    .replaceAll(oldLodash, lodashPackageOf(config.name))
    .replaceAll(oldName, config.name);
  writeFileSync(path, renamed);
}
run("deno", ["fmt", "--quiet"]);
console.log(`Renamed ${oldName} to ${config.name} in ${files.length} files.`);
