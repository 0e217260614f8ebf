// The last step of both npm builds: everything that is not compiling.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { LODASH_ENTRIES, lodashPaths } from "../lodash_paths.ts";
import { entryFiles, readJson } from "../project.mjs";
import { browserScript } from "./browser_script.ts";
import { writeDeclarations } from "./declarations.ts";
import { stemOf, writeJson, writeLines } from "./files.ts";
import { joinModules } from "./join.ts";
import { declareLodashPaths, writeLodashPaths } from "./lodash_files.ts";
import {
  BROWSER_SCRIPT,
  BY_NAME,
  FP_DECLARATION,
  manifestFields,
} from "./manifest.ts";

const PUBLIC_STEMS = entryFiles.map(stemOf);

/** The source files to compile: the entry points, and lodash's other modules. */
export const SOURCE_ENTRIES: string[] = [
  ...new Set([...PUBLIC_STEMS, ...LODASH_ENTRIES.map(stemOf)]),
].map((stem) => `./${stem}.ts`);

/** Writes lodash's paths under `compat/`, and returns the `imports` they need. */
function writeCompatPaths(folder: string) {
  const targets = {
    esm: join(folder, "esm", BY_NAME),
    script: join(folder, "script", BY_NAME),
  };
  const rows = lodashPaths();
  const typed = rows.filter(({ path, entry }) =>
    PUBLIC_STEMS.includes(stemOf(entry)) && !path.startsWith("fp/")
  );
  declareLodashPaths(folder, typed, targets);

  // fp's types are loose, so one declaration does for its hundreds of paths.
  const loose = "declare const value: any;";
  const declaration = `${FP_DECLARATION}.d.ts`;
  writeLines(join(folder, "esm", declaration), loose, "export default value;");
  writeLines(join(folder, "script", declaration), loose, "export = value;");

  return writeLodashPaths(folder, rows, targets);
}

/**
 * Writes the package's esm/ and script/, and completes its package.json.
 *
 * @param compiled An ES module and its declarations for each source file.
 * @param folder The package's folder, which holds a package.json.
 */
export async function finishPackage(
  compiled: string,
  folder: string,
): Promise<void> {
  for (const format of ["esm", "script"]) {
    rmSync(join(folder, format), { recursive: true, force: true });
  }
  await joinModules(compiled, SOURCE_ENTRIES, folder);
  writeDeclarations(compiled, entryFiles, folder);
  writeLines(join(folder, BROWSER_SCRIPT), await browserScript(compiled));
  const imports = writeCompatPaths(folder);

  // Bundlers read `sideEffects` from the package.json nearest to a file. script/
  // has none, since its private imports must be found in the package's own.
  writeJson(join(folder, "esm/package.json"), {
    type: "module",
    sideEffects: false,
  });
  const manifest = join(folder, "package.json");
  writeJson(manifest, { ...readJson(manifest), ...manifestFields(), imports });
}
