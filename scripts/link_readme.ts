// Rewrites the links of README.md in place, for the copies that are published.
// The release workflow runs it, and does not commit the result.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryUrl } from "./package/manifest.ts";
import { linkToRepository } from "./package/readme.ts";
import { config, root } from "./project.mjs";

const repository = repositoryUrl();
if (!repository) {
  throw new Error("Set GITHUB_SERVER_URL and GITHUB_REPOSITORY first.");
}
const path = join(root, "README.md");
const readme = readFileSync(path, "utf8");
writeFileSync(path, linkToRepository(readme, repository, `v${config.version}`));
