import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, posix, relative } from "node:path";

/** Writes lines to a file, and makes its folder if need be. */
export function writeLines(path: string, ...lines: string[]): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, lines.join("\n") + "\n");
}

export function writeJson(path: string, value: unknown): void {
  writeLines(path, JSON.stringify(value, null, 2));
}

/** A source file's name in the package: "./array/mod.ts" gives "array/mod". */
export function stemOf(source: string): string {
  return posix.normalize(source).replace(/\.ts$/, "");
}

/** The path of `to` from a folder, as an import or a manifest spells it. */
export function specifierFrom(folder: string, to: string): string {
  const path = relative(folder, to).replaceAll("\\", "/");
  return path.startsWith("../") ? path : `./${path}`;
}
