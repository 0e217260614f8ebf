import { build } from "esbuild";
import { config } from "../project.mjs";

// Gives `_` to CommonJS or to the page, and to an AMD loader, as lodash does.
// It stays outside the bundle, where esbuild would supply a `module` of its own.
const EXPOSE = `(_) => {
  if (typeof module === "object" && module?.exports) module.exports = _;
  else globalThis._ = _;
  if (typeof define === "function" && define.amd) define(() => _);
}`;

/**
 * The text of compat as one minified script, which sets the global `_`.
 *
 * @param compiled The folder of compiled ES modules.
 */
export async function browserScript(compiled: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: 'import _ from "./compat/mod.js"; expose(_);',
      resolveDir: compiled,
    },
    bundle: true,
    format: "esm",
    minify: true,
    target: "es2022",
    write: false,
  });
  const { name, version, license } = config;
  return `/*! ${name}/compat ${version}, ${license} license */\n` +
    `((expose) => {"use strict";${outputFiles[0].text}})(${EXPOSE});`;
}
