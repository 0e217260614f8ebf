// Writes a small file for each of lodash's import paths, such as `get`.
import { dirname, join, posix } from "node:path";
import type { LodashPath } from "../lodash_paths.ts";
import { specifierFrom, stemOf, writeLines } from "./files.ts";
import { type Home, locateExports } from "./join.ts";

/** The folders that hold the files of the paths, for each format. */
export interface PathFolders {
  esm: string;
  script: string;
}

/** The quoted path by which `file` imports `target`. */
function quotedImport(file: string, target: string): string {
  return JSON.stringify(specifierFrom(dirname(file), target));
}

function builtEntry(entry: string): string {
  return `${stemOf(entry)}.js`;
}

/** The text of the ES module `file`, whose default export is at `home`. */
function reExports(folder: string, file: string, row: LodashPath, home: Home) {
  const from = (built: string) =>
    quotedImport(file, join(folder, "esm", built));
  const lines = [`export { ${home.name} as default } from ${from(home.file)};`];
  if (row.named) {
    const { names, entry } = row.named;
    lines.push(
      `export { ${names.join(", ")} } from ${from(builtEntry(entry))};`,
    );
  }
  return lines;
}

/**
 * Writes each path as an ES module and as CommonJS.
 *
 * A bundler cannot drop unused code from CommonJS. So the CommonJS file asks
 * for its value by a private import, which leads a bundler to the ES module of
 * the same path, and a runtime to the joined CommonJS file.
 *
 * @param folder The package's folder, which `joinModules` has filled.
 * @param rows The paths.
 * @param targets Where to write them.
 * @returns The `imports` field that the package's manifest needs.
 */
export function writeLodashPaths(
  folder: string,
  rows: LodashPath[],
  targets: PathFolders,
): Record<string, Record<string, string>> {
  const imports: Record<string, Record<string, string>> = {};
  const homesByEntry = new Map(
    [...new Set(rows.map(({ entry }) => entry))]
      .map((entry) => [entry, locateExports(folder, entry)]),
  );
  for (const row of rows) {
    const home = homesByEntry.get(row.entry)?.get(row.name);
    if (!home) throw new Error(`${row.entry} does not re-export ${row.name}`);

    const esmFile = join(targets.esm, `${row.path}.js`);
    writeLines(esmFile, ...reExports(folder, esmFile, row, home));

    const privateName = `#${posix.basename(home.file, ".js")}`;
    writeLines(
      join(targets.script, `${row.path}.js`),
      `const found = require("${privateName}/${row.path}");`,
      `module.exports = found.default ?? found.${home.name};`,
    );
    imports[`${privateName}/*`] = {
      module: specifierFrom(folder, join(targets.esm, "*.js")),
      default: `./script/${home.file}`,
    };
  }
  return imports;
}

/**
 * Declares each path beside its file. The declarations go through the entry, so
 * that a user's own declarations can name the types that it exports.
 */
export function declareLodashPaths(
  folder: string,
  rows: LodashPath[],
  targets: PathFolders,
): void {
  for (const row of rows) {
    const home = { file: builtEntry(row.entry), name: row.name };
    const esmFile = join(targets.esm, `${row.path}.d.ts`);
    writeLines(esmFile, ...reExports(folder, esmFile, row, home));

    const scriptFile = join(targets.script, `${row.path}.d.ts`);
    const from = quotedImport(scriptFile, join(folder, "script", home.file));
    const [clause, local] = row.name === "default"
      ? ["_", "_"]
      : [`{ ${row.name} }`, row.name];
    writeLines(
      scriptFile,
      `import ${clause} from ${from};`,
      `export = ${local};`,
    );
  }
}
