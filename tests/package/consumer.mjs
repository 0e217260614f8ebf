// Sets up projects outside the checkout that use the package as a user would.
// PACKAGE_DIR names the built package to test: the checkout by default, or
// npm/ after `deno task build:npm`.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import process from "node:process";
import { env, root } from "../../scripts/project.mjs";

/** Runs a command and returns what it printed. It throws if the command fails. */
export function exec(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  if (status === 0) return stdout;
  throw new Error(
    `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`,
  );
}

/** An empty folder that is removed on exit. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "toolkit-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the package and returns the tarball's path. */
export function pack() {
  const folder = scratch();
  exec(
    resolve(root, process.env.PACKAGE_DIR ?? "."),
    "npm",
    "pack",
    "--pack-destination",
    folder,
  );
  return join(folder, readdirSync(folder)[0]);
}

/** A project that holds the fixtures and has installed `spec`. */
export function consumer(spec) {
  const folder = scratch();
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  cpSync(join(root, "tests/package/fixtures"), folder, { recursive: true });
  exec(
    folder,
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
    spec,
  );
  return folder;
}

/** Copies development dependencies of the checkout into a consumer. */
export function borrow(folder, ...names) {
  for (const name of names) {
    cpSync(
      join(root, "node_modules", name),
      join(folder, "node_modules", name),
      { recursive: true },
    );
  }
}
