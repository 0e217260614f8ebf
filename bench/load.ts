// How long a new Node process takes to load the built package and its peers.
//
//   deno run -A bench/load.ts [path of node]
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { config, root } from "../scripts/project.mjs";

/** One way to load, and the median milliseconds that each library takes. */
export interface LoadRow {
  name: string;
  ours: number;
  lodash: number;
  "es-toolkit": number;
}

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
  node: string,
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
  const output = execFileSync(node, [file], { cwd: project, encoding: "utf8" });
  return Number(output) / 1e6;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/**
 * Times each way to load. The libraries take turns, so that a busy moment of
 * the machine falls on all of them. The package must be built.
 *
 * @param node The Node to run.
 * @param rounds How many processes each figure is the median of.
 */
export function measureLoad(node = "node", rounds = 21): LoadRow[] {
  const project = createProject();
  try {
    return CASES.map(([format, ourPath, lodashPath, esToolkitPath]) => {
      const specifiers = [
        config.name + ourPath,
        `lodash${lodashPath}`,
        `es-toolkit${esToolkitPath}`,
      ];
      const samples = Array.from(
        { length: rounds },
        () => specifiers.map((name) => timeLoad(node, project, format, name)),
      );
      const [ours, lodash, esToolkit] = specifiers
        .map((_, column) => median(samples.map((round) => round[column])));
      const name = `${format}, ${ourPath.slice("/".length) || "root"}`;
      return { name, ours, lodash, "es-toolkit": esToolkit };
    });
  } finally {
    rmSync(project, { recursive: true });
  }
}

if (import.meta.main) {
  const rows = measureLoad(Deno.args[0]).map(({ name, ...times }) => {
    const cells = Object.entries(times)
      .map(([library, ms]) => [library, `${ms.toFixed(1)} ms`]);
    return [name, Object.fromEntries(cells)];
  });
  console.table(Object.fromEntries(rows));
}
