// Writes the snapshot of the public API, tests/api/, from the built package.
// With --check, it fails instead if the snapshot is out of date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.mjs";
import { type EntryApi, readPublicApi } from "./public_api.ts";

function snapshotOf({ entry, exports, helpers }: EntryApi): string {
  // The root has nothing of its own, so its names are enough.
  const lines = entry === "." ? exports.map(({ name }) => name) : [
    ...exports.map(({ name, signature }) => `// ${name}\n${signature}`),
    ...helpers.map(({ name, signature }) =>
      `// ${name} (not exported)\n${signature}`
    ),
  ];
  return lines.join("\n") + "\n";
}

/** Reports the first line at which a saved file differs from `built`. */
function checkSaved(file: string, built: string): void {
  const path = join(root, file);
  const saved = existsSync(path) ? readFileSync(path, "utf8") : "";
  const savedLines = saved.split(/\r?\n/);
  const builtLines = built.split("\n");
  for (let i = 0; i < Math.max(savedLines.length, builtLines.length); i++) {
    if (savedLines[i] === builtLines[i]) continue;
    console.error(`${file}:${i + 1} is out of date.`);
    console.error(`  saved: ${savedLines[i]}\n  built: ${builtLines[i]}`);
    Deno.exitCode = 1;
    return;
  }
}

for (const api of readPublicApi()) {
  const name = api.entry.slice("./".length).replaceAll("/", "_") || "root";
  const file = `tests/api/${name}.txt`;
  if (Deno.args.includes("--check")) checkSaved(file, snapshotOf(api));
  else writeFileSync(join(root, file), snapshotOf(api));
}
console.log(
  Deno.exitCode === 0
    ? "The snapshot of the API is current."
    : "If the change is meant, and breaks no released program, run `npm run generate`.",
);
