// Prints a report on an npm lockfile: the one named, or package-lock.json.
//
//   deno run --allow-read examples/lockfile_report.ts [path]
import process from "node:process";
import {
  LockfileError,
  readLockfile,
} from "./lockfile_report/read_lockfile.ts";
import { report } from "./lockfile_report/report.ts";

try {
  console.log(report(readLockfile(process.argv[2] ?? "package-lock.json")));
} catch (error) {
  if (!(error instanceof LockfileError)) throw error;
  console.error(error.message);
  process.exit(1);
}
