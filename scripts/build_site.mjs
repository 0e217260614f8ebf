// Builds the searchable HTML reference into site/.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { config, entryFiles, findFiles, root, run } from "./project.mjs";

const site = join(root, "site");
rmSync(site, { recursive: true, force: true });

// The root only repeats the folders.
run("deno", [
  "doc",
  "--html",
  `--name=${config.name}`,
  `--output=${site}`,
  ...entryFiles.filter((file) => file !== config.exports["."]),
]);

// Deno writes each usage line with the folder's name alone.
const folders = Object.keys(config.exports).slice(1).map((key) => key.slice(2));
const usage = new RegExp(
  `(?<=from &quot;)(${folders.join("|")})(?=&quot;)`,
  "g",
);
for (const file of findFiles(site, /\.html$/)) {
  writeFileSync(
    file,
    readFileSync(file, "utf8").replace(usage, `${config.name}/$1`),
  );
}

// With no root, Deno leaves the first page empty.
copyFileSync(join(site, "all_symbols.html"), join(site, "index.html"));
