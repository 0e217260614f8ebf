// @ts-check
// What the build and test scripts share. It is JavaScript so that Node can run
// it before anything is installed.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** The checkout's folder. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} path */
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/**
 * The fields of deno.json that the scripts read.
 * @typedef {object} Config
 * @property {string} name
 * @property {string} version
 * @property {string} license
 * @property {string} description
 * @property {Record<string, string>} exports
 * @property {{ include: string[] }} publish
 */

/** @type {Config} */
export const config = readJson(join(root, "deno.json"));

/** The source file of each entry point. */
export const entryFiles = Object.values(config.exports);

/**
 * The environment for child processes, with the npm-installed tools first.
 * @type {Record<string, string>}
 */
export const env = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
};

/**
 * Runs a command in the checkout, and exits with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env,
    stdio: "inherit",
    ...options,
  });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * The files at or under `path` whose names match, sorted.
 * @param {string} path
 * @param {RegExp} pattern
 * @returns {string[]}
 */
export function findFiles(path, pattern) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .map((name) => join(path, name))
    .sort();
}

/** The library's source: the root module, the public folders and `_internal`. */
export const sourcePaths = config.publish.include.filter((path) =>
  !/^(deno\.json|LICENSE|README\.md)$/.test(path)
);

/** The arguments that point `@std` at the adapters, which need no JSR. */
export const adapters = ["--import-map", "tests/import_map.json"];
