// Links from the site to files of the repository that are not pages.
import { copyFileSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { root } from "../project.mjs";

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
const linked = new Set<string>();

/**
 * The address of a file. A build on GitHub links to the file there. Any other
 * build knows no repository, so it links to a copy that the site holds as text.
 */
export function sourceLink(file: string, line?: number): string {
  if (GITHUB_REPOSITORY) {
    const tree = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}`;
    return line ? `${tree}/${file}#L${line}` : `${tree}/${file}`;
  }
  linked.add(file);
  return `/source/${file}.txt`;
}

/** Puts the copies that {@link sourceLink} has pointed to into a folder. */
export function copyLinkedSources(folder: string): void {
  for (const file of linked) {
    const copy = join(folder, "source", `${file}.txt`);
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(join(root, file), copy);
  }
}
