// The last step of both npm builds: everything that is not compiling.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { writeCompatEntries } from "./compat_entries.mjs";
import { config, findFiles, readJson, root } from "./project.mjs";

/** @param {string} path @param {unknown} value */
function writeJson(path, value) {
  writeFileSync(path, JSON.stringify(value, null, 2) + "\n");
}

/** The conditions of one export, from its file's path without the extension. */
function conditions(esm, script = esm) {
  return {
    import: { types: `./esm/${esm}.d.ts`, default: `./esm/${esm}.js` },
    require: {
      types: `./script/${script}.d.ts`,
      default: `./script/${script}.js`,
    },
  };
}

/** The package.json fields that follow from deno.json. */
function manifestFields() {
  const exports = {};
  for (const [name, file] of Object.entries(config.exports)) {
    exports[name] = conditions(file.slice("./".length, -".ts".length));
  }
  exports["./compat"] = conditions("compat/mod", "compat/index");
  // Under `require`, compat is `_`, which holds only the common types. This is
  // where a consumer's declarations find the rest.
  exports["./compat/types"] = conditions("compat/mod");
  // An old resolver takes the first pattern that fits.
  for (const pattern of ["./compat/*.js", "./compat/*"]) {
    exports[pattern] = conditions("compat/by_name/*");
  }
  // For resolvers that do not read `exports`.
  const oldTypes = Object.entries(exports).filter(([name]) => name !== ".")
    .map(([name, target]) => [name.slice("./".length), [target.require.types]]);
  const { name, version, description, license } = config;
  return {
    name,
    version,
    description,
    license,
    engines: { node: ">=20" },
    sideEffects: false,
    files: ["esm", "script"],
    main: exports["."].require.default,
    module: exports["."].import.default,
    types: exports["."].require.types,
    exports: { ...exports, "./package.json": "./package.json" },
    typesVersions: { "*": Object.fromEntries(oldTypes) },
  };
}

/**
 * Turns a folder that holds esm/, script/ and a package.json into the package.
 * @param {string} folder
 */
export async function finishPackage(folder) {
  folder = resolve(folder);
  for (const [format, type] of [["esm", "module"], ["script", "commonjs"]]) {
    // Bundlers read `sideEffects` from the package.json nearest to a file.
    writeJson(join(folder, format, "package.json"), {
      type,
      sideEffects: false,
    });
    // TypeScript rewrites the extensions in the code, but not in declarations.
    for (const file of findFiles(join(folder, format), /\.d\.ts$/)) {
      const text = readFileSync(file, "utf8");
      writeFileSync(file, text.replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"'));
    }
  }
  await writeCompatEntries(folder);

  const path = join(folder, "package.json");
  const manifest = { ...readJson(path), ...manifestFields() };
  // npm takes provenance only from the repository that the manifest names.
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
  if (GITHUB_REPOSITORY && folder !== resolve(root)) {
    manifest.repository = {
      type: "git",
      url: `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`,
    };
  }
  writeJson(path, manifest);
}
