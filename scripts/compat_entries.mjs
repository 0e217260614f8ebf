// Writes the files that give compat the shapes of the lodash package.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { findFiles } from "./project.mjs";

const load = (file) => import(pathToFileURL(file).href);

/** Maps each named export to the file that defines it, relative to `compat`. */
async function locateExports(compat) {
  const entry = await load(join(compat, "mod.js"));
  const homes = new Map();
  for (const file of findFiles(compat, /(?<!\bmod)\.js$/)) {
    for (const [name, value] of Object.entries(await load(file))) {
      if (name !== "default" && entry[name] === value) {
        homes.set(name, relative(compat, file).replaceAll("\\", "/"));
      }
    }
  }
  for (const name of Object.keys(entry)) {
    if (name !== "default" && !homes.has(name)) homes.set(name, "mod.js");
  }
  return homes;
}

/**
 * Adds `compat/<name>` for each function, and the CommonJS entry that is `_`.
 * @param {string} folder The package's folder.
 */
export async function writeCompatEntries(folder) {
  const write = (path, ...lines) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), lines.join("\n") + "\n");
  };

  const homes = await locateExports(join(folder, "esm/compat"));
  for (const [name, home] of homes) {
    const from = `"../${home}"`;
    const asDefault = `export { ${name} as default } from ${from};`;
    write(`esm/compat/by_name/${name}.js`, asDefault);
    write(`esm/compat/by_name/${name}.d.ts`, asDefault);
    write(
      `script/compat/by_name/${name}.js`,
      `module.exports = require(${from}).${name};`,
    );
    write(
      `script/compat/by_name/${name}.d.ts`,
      `import { ${name} } from ${from};`,
      `export = ${name};`,
    );
  }

  write(
    "script/compat/index.js",
    'module.exports = require("./mod.js").default;',
  );
  write(
    "script/compat/index.d.ts",
    'import _ from "./mod.js";',
    "export = _;",
  );
}
