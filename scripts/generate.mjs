// Writes the index of exports and the snapshot of the public API from the
// built package. With --check, fails instead if either is out of date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { config, root } from "./project.mjs";
import { readPublicApi } from "./public_api.mjs";

const api = readPublicApi();
const folders = api.filter(({ entry }) => entry !== ".");
const files = new Map();

for (const { entry, exports, helpers } of api) {
  // The root has nothing of its own, so its names are enough.
  const lines = entry === "." ? exports.map(({ name }) => name) : [
    ...exports.map(({ name, signature }) => `// ${name}\n${signature}`),
    ...helpers.map(({ name, signature }) =>
      `// ${name} (not exported)\n${signature}`
    ),
  ];
  files.set(
    `tests/api/${entry.slice(2) || "root"}.txt`,
    lines.join("\n") + "\n",
  );
}

function section({ entry, exports }) {
  const list = (isValue) =>
    exports.filter((item) => item.isValue === isValue)
      .map(({ name, summary }) => `- \`${name}\`: ${summary}`).join("\n");
  const name = entry.slice(2);
  return `## ${name}\n\n\`${config.name}/${name}\`\n\n${list(true)}\n` +
    (list(false) && `\n### Types of ${name}\n\n${list(false)}\n`);
}

files.set(
  "docs/api.md",
  [
    "<!-- Written by `npm run generate` from the doc comments. -->\n",
    "# Index of exports\n",
    `\`${config.name}\` exports everything here but \`map\`, \`set\` and \`compat\`, whose\n` +
    "names collide with the others. For signatures and examples, hover over a name in\n" +
    "an editor, or build the HTML reference with `deno task docs`.\n",
    folders.map(({ entry }) => `[${entry.slice(2)}](#${entry.slice(2)})`).join(
      " · ",
    ) + "\n",
    ...folders.map(section),
  ].join("\n"),
);

for (const [file, text] of files) {
  const path = join(root, file);
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
    continue;
  }
  const saved = existsSync(path)
    ? readFileSync(path, "utf8").replaceAll("\r\n", "\n")
    : "";
  if (saved === text) continue;
  const [before, after] = [saved, text].map((version) => version.split("\n"));
  const line = [...before, null].findIndex((text, i) => text !== after[i]);
  console.error(
    `${file}:${line + 1} is out of date.\n  saved: ${before[line]}\n  built: ${
      after[line]
    }`,
  );
  process.exitCode = 1;
}
console.log(
  process.exitCode
    ? "If the change is meant, and breaks no released program, run `npm run generate`."
    : `The API snapshot and the index are current (${files.size} files).`,
);
