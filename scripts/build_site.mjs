// Builds the searchable HTML reference into site/.
import { config, entryFiles, run } from "./project.mjs";

run("deno", [
  "doc",
  "--html",
  `--name=${config.name}`,
  "--output=site",
  ...entryFiles,
]);
