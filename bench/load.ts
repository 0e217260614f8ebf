// How long a new Node process takes to load the built package and its peers.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median, unzip } from "@scope/toolkit";
import { config, root } from "../scripts/project.mjs";
import { markdownTable } from "./markdown.ts";

/** How many processes each figure is the median of. */
const ROUNDS = 21;

type Format = "require" | "import";

/** The format, and the path in this package, in lodash and in es-toolkit. */
const CASES: [Format, string, string, string][] = [
  ["require", "", "", ""],
  ["import", "", "", ""],
  ["require", "/compat", "", "/compat"],
  ["import", "/compat", "", "/compat"],
  ["require", "/compat/get", "/get", "/compat/get"],
];

/** A project with the three installed, so that each is found in the same way. */
function createProject(): string {
  const project = mkdtempSync(join(tmpdir(), "load-"));
  const copy = (from: string, to: string) =>
    cpSync(join(root, from), join(project, "node_modules", to), {
      recursive: true,
    });
  for (const path of ["esm", "script", "package.json"]) {
    copy(path, join(config.name, path));
  }
  for (const peer of ["lodash", "es-toolkit"]) {
    copy(join("node_modules", peer), peer);
  }
  return project;
}

/** The milliseconds of one load, without the start of the process. */
function timeLoad(
  project: string,
  format: Format,
  specifier: string,
): number {
  const [file, load] = format === "require"
    ? ["load.cjs", "require"]
    : ["load.mjs", "await import"];
  writeFileSync(
    join(project, file),
    `const start = process.hrtime.bigint();
    ${load}(${JSON.stringify(specifier)});
    const nanoseconds = process.hrtime.bigint() - start;
    process.stdout.write(String(nanoseconds));`,
  );
  const output = execFileSync("node", [file], {
    cwd: project,
    encoding: "utf8",
  });
  return Number(output) / 1e6;
}

/**
 * Times each way to load. The libraries take turns, so that a busy moment of
 * the machine falls on all of them. The package must be built.
 */
export function loadTable(): string {
  const project = createProject();
  try {
    const rows = CASES.map(([format, ourPath, lodashPath, esToolkitPath]) => {
      const specifiers = [
        config.name + ourPath,
        `lodash${lodashPath}`,
        `es-toolkit${esToolkitPath}`,
      ];
      const rounds = Array.from(
        { length: ROUNDS },
        () => specifiers.map((name) => timeLoad(project, format, name)),
      );
      const times = unzip(rounds).map((all) => `${median(all).toFixed(1)} ms`);
      return [`\`${format}\` of \`${specifiers[0]}\``, ...times];
    });
    return markdownTable(["Load", "Ours", "lodash", "es-toolkit"], rows);
  } finally {
    rmSync(project, { recursive: true });
  }
}
