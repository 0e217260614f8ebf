// Runs the suite on Deno, and fails if it covers too little of the source.
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import process from "node:process";
import { adapters, root, run, sourcePaths } from "./project.mjs";

const FLOOR = 98;

run("deno", [
  "test",
  "-A",
  ...adapters,
  "--reporter=dot",
  "--clean",
  "--coverage=coverage",
  "--coverage-raw-data-only",
  "tests",
]);
run("deno", ["coverage", "coverage", "--lcov", "--output=coverage/lcov.info"]);

const totals = new Map();
for (
  const record of readFileSync(join(root, "coverage/lcov.info"), "utf8").split(
    "end_of_record",
  )
) {
  const field = (name) => record.match(new RegExp(`^${name}:(.*)$`, "m"))?.[1];
  const [folder] = relative(root, field("SF") ?? root).split(sep);
  if (!sourcePaths.includes(folder)) continue;
  for (const key of [folder, "all"]) {
    const sums = totals.get(key) ?? { LH: 0, LF: 0, BRH: 0, BRF: 0 };
    for (const name in sums) sums[name] += Number(field(name) ?? 0);
    totals.set(key, sums);
  }
}

const percent = (hit, found) =>
  found ? Math.floor(hit / found * 1000) / 10 : 100;
const table = Object.fromEntries(
  [...totals].sort().map((
    [key, { LH, LF, BRH, BRF }],
  ) => [key, { lines: percent(LH, LF), branches: percent(BRH, BRF) }]),
);
console.table(table);
if (Math.min(table.all.lines, table.all.branches) < FLOOR) {
  console.error(`Line and branch coverage must each be at least ${FLOOR}%.`);
  process.exit(1);
}
