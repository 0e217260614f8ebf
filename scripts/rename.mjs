// After a change of `name` in deno.json, carries it to every file that still
// has the old one: package.json, the examples, the tests and the docs.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { config, readJson, root, run } from "./project.mjs";

const oldName = readJson(join(root, "package-lock.json")).name;
if (oldName === config.name) {
  console.log(
    `The name is ${oldName} everywhere. Change it in deno.json first.`,
  );
} else {
  const files = execFileSync("git", ["grep", "-lzF", oldName], {
    cwd: root,
    encoding: "utf8",
  }).split("\0").filter(Boolean);
  for (const file of files.filter((file) => file !== "deno.json")) {
    const path = join(root, file);
    writeFileSync(
      path,
      readFileSync(path, "utf8").replaceAll(oldName, config.name),
    );
  }
  run("deno", ["fmt", "--quiet"]);
  console.log(`Renamed ${oldName} to ${config.name} in ${files.length} files.`);
}
