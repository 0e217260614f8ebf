// The benchmark's entry point.
//
//   npm run bench                            every scenario on every runtime
//   npm run bench -- --on node --only sort   some of them
//   npm run bench -- --scaling               time per item at ten times the input
//   npm run bench -- --queues                async time and memory in the millions
//   npm run bench -- --runs 3                the median of several processes
//   npm run bench -- --write                 also rewrite docs/performance.md
import { spawnSync } from "node:child_process";
import process from "node:process";
import { parseArgs } from "node:util";
import { env, root, run } from "../scripts/project.mjs";
import {
  markdownTable,
  summaryTable,
  withRatio,
  writeFigures,
  writeSection,
} from "./report.mjs";
import { argumentsFor, results, RUNTIMES } from "./runtimes.mjs";

const { values: { on, only, runs, scaling, queues, write } } = parseArgs({
  options: {
    on: { type: "string", multiple: true, default: RUNTIMES },
    only: { type: "string" },
    runs: { type: "string", default: "1" },
    scaling: { type: "boolean" },
    queues: { type: "boolean" },
    write: { type: "boolean" },
  },
});

/**
 * Runs a script in `runs` processes, as each compiles the code its own way, and
 * keeps the row of each measurement that has the median `figure`.
 */
async function medians(runtime, script, figure, toRow = (result) => result) {
  const passes = [];
  while (passes.length < runs) {
    const rows = [];
    for await (const result of results(runtime, script, only)) {
      rows.push(toRow(result));
    }
    passes.push(rows);
  }
  return passes[0].map((_, i) =>
    passes.map((rows) => rows[i])
      .sort((a, b) => a[figure] - b[figure])[(runs - 1) >> 1]
  );
}

async function compare() {
  const rows = [];
  for (const runtime of on) {
    const toRow = (result) => {
      const row = withRatio({ runtime, ...result });
      const { group, name, size, ratio, peer, times } = row;
      console.log(
        `${runtime} ${group}/${name} (${size})`.padEnd(44),
        `${ratio.toFixed(2)}x ${peer}, ${Math.round(times.ours)} ns`,
      );
      return row;
    };
    rows.push(...await medians(runtime, "compare", "ratio", toRow));
  }
  console.log(`\n${summaryTable(rows)}`);
  if (write) await writeFigures(rows);
}

async function scale() {
  const rows = [];
  for (const runtime of on) {
    const all = await medians(runtime, "scaling", "growth");
    all.sort((a, b) => a.growth - b.growth);
    const over = all.filter(({ growth }) => growth > 2).map((
      { name, growth },
    ) => `\`${name}\` ${growth.toFixed(1)}`);
    rows.push([
      runtime,
      all.length,
      all[all.length >> 1].growth.toFixed(2),
      over.join(", ") || "none",
    ]);
  }
  const table = markdownTable([
    "Runtime",
    "Functions",
    "Median growth",
    "Over 2x",
  ], rows);
  console.log(table);
  if (write) writeSection("scaling", table);
}

if (!/^[1-9]\d*$/.test(runs)) {
  throw new Error(`--runs must be a positive integer: got ${runs}`);
}
if (write && only) {
  throw new Error("--write needs every scenario: leave out --only");
}
run(process.execPath, ["scripts/build.mjs"]);
if (queues) {
  for (const runtime of on) {
    console.log(`\n${runtime}`);
    const { status, stdout } = spawnSync(
      runtime,
      argumentsFor(runtime, "async_scaling"),
      {
        cwd: root,
        env,
        encoding: "utf8",
        stdio: ["ignore", "pipe", "inherit"],
      },
    );
    console.log(stdout);
    if (status !== 0) process.exitCode = 1;
    if (write && runtime === "node") writeSection("queues", stdout);
  }
} else {
  await (scaling ? scale() : compare());
}
