// Runs the suite on Deno, and fails if it covers too little of the source.
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { root, run, sourcePaths } from "./project.mjs";

/** The least share of lines, and of branches, in percent. */
const FLOOR = 98;

/** The record of one file in an LCOV report, as `FIELD:value` lines. */
type LcovRecord = string;

function field(record: LcovRecord, name: string): string | undefined {
  return record.match(new RegExp(`^${name}:(.*)$`, "m"))?.[1];
}

function folderOf(record: LcovRecord): string {
  return relative(root, field(record, "SF") ?? root).split(sep)[0];
}

function coverageOf(records: LcovRecord[]) {
  const total = (name: string) =>
    records.reduce((sum, record) => sum + Number(field(record, name) ?? 0), 0);
  const percent = (hit: number, found: number) =>
    found === 0 ? 100 : Math.floor(hit / found * 1000) / 10;
  return {
    lines: percent(total("LH"), total("LF")),
    branches: percent(total("BRH"), total("BRF")),
  };
}

run("deno", [
  "run",
  "-A",
  "scripts/test_deno.ts",
  "--clean",
  "--coverage=coverage",
  "--coverage-raw-data-only",
]);
run("deno", ["coverage", "coverage", "--lcov", "--output=coverage/lcov.info"]);

const records = readFileSync(join(root, "coverage/lcov.info"), "utf8")
  .split("end_of_record")
  .filter((record) => sourcePaths.includes(folderOf(record)));
if (records.length === 0) throw new Error("The report has no source file.");

console.table(Object.fromEntries(
  [...Map.groupBy(records, folderOf)]
    .map(([folder, group]) => [folder, coverageOf(group)]),
));
const { lines, branches } = coverageOf(records);
console.log(
  `The suite covers ${lines}% of lines and ${branches}% of branches.`,
);
if (Math.min(lines, branches) < FLOOR) {
  console.error(`Each must be at least ${FLOOR}%.`);
  Deno.exitCode = 1;
}
