import { build } from "esbuild";
import { config } from "../project.mjs";

// As with lodash's own file, a module loader that is present is given `_` too.
const EXPOSE = `
  import _ from "./compat/mod.js";
  const isCommonJs = typeof HOST_MODULE === "object" && HOST_MODULE?.exports;
  if (isCommonJs) HOST_MODULE.exports = _;
  else globalThis._ = _;
  if (typeof define === "function" && define.amd) define(() => _);
`;

/**
 * The text of compat as one minified script, which sets the global `_`.
 *
 * @param compiled The folder of compiled ES modules.
 */
export async function browserScript(compiled: string): Promise<string> {
  const { name, version, license } = config;
  const { outputFiles } = await build({
    stdin: { contents: EXPOSE, resolveDir: compiled },
    banner: { js: `/*! ${name}/compat ${version}, ${license} license */` },
    bundle: true,
    // esbuild would supply a `module` of its own to code that names one.
    define: { HOST_MODULE: "module" },
    format: "iife",
    minify: true,
    target: "es2022",
    // Modules are strict, and a script is so only if it says so.
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    write: false,
  });
  return outputFiles[0].text;
}
